"""The network of Mahmud and others (2021), which tells apnea in a frame of EEG."""
