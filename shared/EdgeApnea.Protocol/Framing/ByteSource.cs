namespace EdgeApnea.Protocol;

/// <summary>Reads up to <paramref name="count"/> bytes and returns how many: 0 when there are none.</summary>
public delegate int ByteSource(byte[] buffer, int offset, int count);
