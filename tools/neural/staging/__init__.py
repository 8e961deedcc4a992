"""Sleep stages, one for each 30 s epoch."""
