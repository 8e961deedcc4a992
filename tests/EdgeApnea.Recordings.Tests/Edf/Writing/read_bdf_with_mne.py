"""Prints, as JSON, what MNE finds in a BDF file."""

import json
import sys

import mne

raw = mne.io.read_raw_bdf(sys.argv[1], verbose="error")
print(json.dumps({
    "labels": raw.ch_names,
    "start": raw.info["meas_date"].strftime("%Y-%m-%dT%H:%M:%S"),
    "firstChannel": list(raw.get_data(picks=[0])[0]),
    "onsets": list(raw.annotations.onset),
    "texts": list(raw.annotations.description),
}))
