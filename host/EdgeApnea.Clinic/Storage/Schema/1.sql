-- Ids are never used twice, since the audit trail outlives what it speaks of.
-- "search" holds a row's words as SearchText folds them.

CREATE TABLE patients (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL,
    identifier TEXT UNIQUE COLLATE NOCASE,
    born       TEXT,
    search     TEXT NOT NULL
) STRICT;

CREATE TABLE handouts (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    patient        INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
    code           TEXT NOT NULL UNIQUE COLLATE NOCASE,
    serial         TEXT NOT NULL,
    standard_leads INTEGER NOT NULL,
    prepared_at    TEXT NOT NULL,
    returned_at    TEXT
) STRICT;
CREATE INDEX handouts_of_patient ON handouts (patient);

CREATE TABLE nights (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    patient   INTEGER REFERENCES patients,
    folder    TEXT NOT NULL UNIQUE,
    file      TEXT NOT NULL,
    name      TEXT NOT NULL,
    reading   TEXT NOT NULL, -- JSON: how the file is to be read
    identity  TEXT UNIQUE,   -- of a wearable's night
    origin    TEXT NOT NULL,
    start     TEXT,
    seconds   INTEGER NOT NULL,
    added_at  TEXT NOT NULL,
    note      TEXT NOT NULL DEFAULT '',
    search    TEXT NOT NULL,
    revision  INTEGER NOT NULL DEFAULT 1, -- counts changes, so that none is made on a page that is out of date
    -- The latest version, and what the worklist shows of it.
    version   INTEGER NOT NULL DEFAULT 1,
    status    TEXT NOT NULL DEFAULT 'New',
    corrected INTEGER NOT NULL DEFAULT 0,
    severity  TEXT NOT NULL DEFAULT 'Inconclusive',
    ahi       REAL,
    odi       REAL,
    alert     TEXT
) STRICT;
CREATE INDEX nights_of_patient ON nights (patient);

CREATE TABLE fingerprints (
    digest TEXT PRIMARY KEY,
    night  INTEGER NOT NULL REFERENCES nights ON DELETE CASCADE
) STRICT;
CREATE INDEX fingerprints_of_night ON fingerprints (night);

CREATE TABLE versions (
    night          INTEGER NOT NULL REFERENCES nights ON DELETE CASCADE,
    number         INTEGER NOT NULL,
    corrections    TEXT NOT NULL, -- JSON
    interpretation TEXT NOT NULL,
    physician      TEXT,
    signed_at      TEXT,
    signed_ahi     REAL,
    overrules      INTEGER NOT NULL DEFAULT 0, -- the physician did not accept the result
    PRIMARY KEY (night, number)
) STRICT;

CREATE TRIGGER signed_versions_stay BEFORE UPDATE ON versions WHEN OLD.signed_at IS NOT NULL
BEGIN SELECT RAISE(ABORT, 'A signed version cannot change.'); END;

CREATE TABLE audit (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    at      TEXT NOT NULL,
    who     TEXT NOT NULL,
    action  TEXT NOT NULL,
    patient INTEGER,
    night   INTEGER,
    details TEXT NOT NULL -- emptied when that patient or night is deleted
) STRICT;
CREATE INDEX audit_of_patient ON audit (patient);
CREATE INDEX audit_of_night ON audit (night);

CREATE TRIGGER audit_is_not_shortened BEFORE DELETE ON audit
BEGIN SELECT RAISE(ABORT, 'The audit trail is only added to.'); END;

CREATE TRIGGER audit_is_not_rewritten BEFORE UPDATE OF id, at, who, action, patient, night ON audit
BEGIN SELECT RAISE(ABORT, 'The audit trail is only added to.'); END;

CREATE TABLE accounts (
    login       TEXT PRIMARY KEY COLLATE NOCASE,
    name        TEXT NOT NULL,
    password    TEXT NOT NULL, -- salted and hashed
    signs       INTEGER NOT NULL,
    administers INTEGER NOT NULL
) STRICT;

-- Ways to a device that somebody named or used.
CREATE TABLE places (
    kind    TEXT NOT NULL,
    name    TEXT NOT NULL,
    used_at TEXT NOT NULL,
    PRIMARY KEY (kind, name)
) STRICT;

-- Folders under nights/ that belong to no night: one is being added, or was deleted.
CREATE TABLE loose_folders (folder TEXT PRIMARY KEY) STRICT;

-- Wearables' nights that were deleted, and which a sync must not bring back.
CREATE TABLE deleted_nights (identity TEXT PRIMARY KEY) STRICT;
