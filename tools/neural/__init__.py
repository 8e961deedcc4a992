"""Trains the networks. The Lab writes their examples, runs one package for each job, and does all measuring."""
