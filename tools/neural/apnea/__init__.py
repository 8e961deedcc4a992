"""The network that finds apnea minutes from SpO2, from beats, or from both."""
