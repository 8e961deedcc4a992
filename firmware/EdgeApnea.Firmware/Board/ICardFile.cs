using System;

namespace EdgeApnea.Firmware;

/// <summary>A file on the card that is open to append.</summary>
public interface ICardFile : IDisposable
{
    /// <summary>Adds the first <paramref name="count"/> bytes. Once it returns, they outlast a power cut.</summary>
    void Append(byte[] bytes, int count);
}
