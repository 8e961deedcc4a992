"""The layout of a night's inputs, as ApneaInputs in EdgeApnea.Analysis defines it."""

RATE_HZ = 2
SAMPLES_PER_MINUTE = 60 * RATE_HZ

SPO2_PRESENT, SPO2_SWING, SPO2_UNREST, BEATS_PRESENT, RR_SWING, RR_STEP, RR_LEVEL = range(7)
COUNT = RR_LEVEL + 1

SPO2 = slice(SPO2_PRESENT, SPO2_UNREST + 1)
BEATS = slice(BEATS_PRESENT, RR_LEVEL + 1)
