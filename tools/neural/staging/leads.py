"""How each stage looks from another lead, as a shift from Fpz-Cz: stages by rows."""

import numpy as np

from neural.run import Array
from neural.staging.nights import N3, STAGE_COUNT, WAKE, Group, Lead, Night, Rows

THETA_HZ = 6
FEWEST_EPOCHS = 10


def central_shift(rows: Rows, nights: list[Night]) -> Array:
    """Only wake and N3 are known. N2 is taken to shift as N3 does, and N1 and REM halfway between the two."""
    wake, deep = (
        np.nan_to_num(typical(rows, nights, Lead.CENTRAL, stage) - typical(rows, nights, Lead.FRONTAL, stage))
        for stage in (WAKE, N3))
    return np.stack([wake, (wake + deep) / 2, deep, deep, (wake + deep) / 2])


def occipital_shift(rows: Rows, nights: list[Night]) -> Array:
    """Only band powers are known, so a wavelet level shifts as the bands around it do."""
    bands = rows.group == Group.BANDS
    levels = (rows.group == Group.WAVELET) & rows.is_power
    with_both_leads = [night for night in nights if np.isnan(night.features[0, levels]).all()
                       and np.isfinite(night.features[0, bands]).all()]
    shifts = np.nan_to_num(np.stack([
        typical(rows, with_both_leads, Lead.OCCIPITAL, stage) - typical(rows, with_both_leads, Lead.FRONTAL, stage)
        for stage in range(STAGE_COUNT)]))
    for shift in shifts:
        shift[levels] = np.interp(np.log(rows.hertz[levels]), np.log(rows.hertz[bands]), shift[bands])
    return np.asarray(shifts, np.float32)


def typical(rows: Rows, nights: list[Night], lead: Lead, stage: int) -> Array:
    """The mean over nights of a stage's median, with powers relative to theta in N3. NaN in rows that no night has."""
    theta = int(np.argmax(rows.hertz == THETA_HZ))
    medians = [
        np.median(night.features[night.stages == stage], axis=0)
        - np.where(rows.is_power, np.median(night.features[night.stages == N3, theta]), 0)
        for night in nights
        if night.lead == lead and np.bincount(night.stages, minlength=STAGE_COUNT)[[stage, N3]].min() > FEWEST_EPOCHS]
    known = np.ma.masked_invalid(medians)  # type: ignore[no-untyped-call]
    return np.asarray(known.mean(axis=0).filled(np.nan), np.float32)
