"""Prints, as JSON, what MNE finds in each EDF file that is named."""

import json
import sys

import mne


def contents(path):
    raw = mne.io.read_raw_edf(path, verbose="error")
    last = raw.get_data(picks=[0], start=raw.n_times - 1)
    return {
        "labels": raw.ch_names,
        "seconds": raw.n_times / raw.info["sfreq"],
        "start": raw.info["meas_date"].strftime("%Y-%m-%dT%H:%M:%S"),
        "lastOfFirstChannel": last[0, 0],
        "onsets": list(raw.annotations.onset),
        "texts": list(raw.annotations.description),
    }


print(json.dumps([contents(path) for path in sys.argv[1:]]))
