using System;
using System.IO;

namespace EdgeApnea.Firmware;

/// <summary>
/// A log that is being written. FAT refuses all further writes to a file once one has failed, so it is opened afresh
/// for a second try. What the first one left is passed over by readers.
/// </summary>
internal sealed class LogFile(ICard card, string name) : IDisposable
{
    private ICardFile? _file;

    /// <summary>Known from the first write on.</summary>
    public int Length { get; private set; }

    public void Append(byte[] bytes, int count)
    {
        try
        {
            Write(bytes, count);
        }
        catch (IOException)
        {
            Dispose();
            Write(bytes, count);
        }
    }

    public void Dispose()
    {
        try
        {
            _file?.Dispose();
        }
        catch (IOException)
        {
            // Every write that returned is on the card already.
        }

        _file = null;
    }

    private void Write(byte[] bytes, int count)
    {
        if (_file == null)
        {
            Length = card.LengthOf(name);
            _file = card.OpenToAppend(name);
        }

        _file.Append(bytes, count);
        Length += count;
    }
}
