-- What a trend needs of a night's latest version. It is made again whenever the night's result is.
CREATE TABLE summaries (
    night   INTEGER PRIMARY KEY REFERENCES nights ON DELETE CASCADE,
    scorer  TEXT NOT NULL, -- as in results
    summary TEXT NOT NULL  -- JSON
) STRICT;
