namespace EdgeApnea.Recordings;

internal enum ColumnKind
{
    Other,
    Time,
    Date,
    Spo2,
    Pulse,
    Rr,
}
