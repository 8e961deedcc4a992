-- What a trend needs of a night's latest version. It is made again whenever the night's result is.
CREATE TABLE summaries (
    night   INTEGER PRIMARY KEY REFERENCES nights ON DELETE CASCADE,
    scorer  TEXT NOT NULL, -- as in results
    summary TEXT NOT NULL  -- JSON
) STRICT;

-- A patient's nights within a period, which one report is signed for. The row holds its draft.
CREATE TABLE studies (
    id                INTEGER PRIMARY KEY AUTOINCREMENT,
    patient           INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
    folder            TEXT NOT NULL UNIQUE, -- under nights/, for its signed documents
    first_evening     TEXT,                 -- null, like the last, for no limit
    last_evening      TEXT,
    revision          INTEGER NOT NULL DEFAULT 1,
    -- As in versions. Treatments are stated night by night, so these two stay null.
    treatment         TEXT,
    treatment_details TEXT,
    interpretation    TEXT NOT NULL DEFAULT '',
    overrules         INTEGER NOT NULL DEFAULT 0,
    diagnosis         TEXT,
    diagnosis_system  TEXT,
    diagnosis_code    TEXT,
    advice            TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX studies_of_patient ON studies (patient);

-- Nights that staff have left out of a study.
CREATE TABLE omissions (
    night  INTEGER NOT NULL REFERENCES nights ON DELETE CASCADE,
    study  INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    reason TEXT NOT NULL,
    PRIMARY KEY (night, study)
) STRICT;
CREATE INDEX omissions_of_study ON omissions (study);

-- Only those that are signed.
CREATE TABLE study_versions (
    study             INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    number            INTEGER NOT NULL,
    physician         TEXT NOT NULL,
    signed_at         TEXT NOT NULL,
    signed_ahi        REAL,
    facts             TEXT NOT NULL, -- JSON: what it printed of the patient, and a digest for each night
    treatment         TEXT,
    treatment_details TEXT,
    interpretation    TEXT NOT NULL,
    overrules         INTEGER NOT NULL,
    diagnosis         TEXT,
    diagnosis_system  TEXT,
    diagnosis_code    TEXT,
    advice            TEXT NOT NULL,
    PRIMARY KEY (study, number)
) STRICT;

CREATE TRIGGER signed_studies_stay BEFORE UPDATE ON study_versions
BEGIN SELECT RAISE(ABORT, 'A signed version cannot change.'); END;

CREATE TABLE study_files (
    study  INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    name   TEXT NOT NULL, -- within the study's folder, with / between its parts
    digest TEXT NOT NULL, -- SHA-256
    length INTEGER NOT NULL,
    PRIMARY KEY (study, name)
) STRICT, WITHOUT ROWID;

-- The nights that a study's latest signed version lists.
CREATE TABLE signed_nights (
    night    INTEGER NOT NULL REFERENCES nights ON DELETE CASCADE,
    study    INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    state    TEXT NOT NULL,    -- JSON: all that people can change of the night, as it was then
    severity TEXT,             -- null where it was damaged or unreadable, so that no result of it was signed
    treated  INTEGER NOT NULL, -- whether the study took it as a night on treatment
    PRIMARY KEY (night, study)
) STRICT;
CREATE INDEX signed_nights_of_study ON signed_nights (study);
