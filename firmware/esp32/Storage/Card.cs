using System;
using System.Collections;
using System.IO;
using EdgeApnea.Firmware;

namespace EdgeApnea.Esp32;

/// <summary>
/// The card, mounted anew after a pull or a failure. The runtime reports a card's errors as plain exceptions, and some
/// not at all: with the card out a folder lists as empty, and a short write succeeds. So it asks the slot's switch.
/// </summary>
internal sealed class Card(ICardSlot slot) : ICard
{
    private const string Probe = "ROOM.TMP";

    private readonly ArrayList _appending = new();

    /// <summary>Stays open from one read to the next, since opening a file writes to the card.</summary>
    private FileStream? _reading;
    private string _readingName = "";

    private int _changesAtMount;
    private bool _needsMount = true;

    public string[] List()
    {
        try
        {
            Prepare();
            string[] names = Directory.GetFiles(slot.Root);
            RequireSameCard();
            for (int i = 0; i < names.Length; i++)
            {
                names[i] = Path.GetFileName(names[i]);
            }

            return names;
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    public int LengthOf(string name)
    {
        try
        {
            Prepare();
            return (int)OpenToRead(name).Length;
        }
        catch (IOException cause) when (slot.IsMissingFile(cause))
        {
            return 0;
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    public ICardFile OpenToAppend(string name)
    {
        try
        {
            Prepare();
            var stream = new FileStream(slot.Root + name, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
            _appending.Add(stream);
            return new Appender(this, stream);
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    public int Read(string name, int position, byte[] buffer, int offset, int count)
    {
        try
        {
            Prepare();

            // An open file does not see what has been appended since, and a seek past its end would lengthen it.
            FileStream stream = _reading != null && name == _readingName && (long)position + count <= _reading.Length
                ? _reading
                : OpenToRead(name);
            long left = stream.Length - position;
            if (left <= 0 || count == 0)
            {
                return 0;
            }

            stream.Position = position;
            return stream.Read(buffer, offset, left < count ? (int)left : count);
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    /// <summary>
    /// The runtime tells neither a card's size nor its free space. But FAT lengthens a file only as far as there is
    /// room, and without writing its contents.
    /// </summary>
    public int MeasureRoom(int mostBytes)
    {
        try
        {
            Prepare();
            var probe = new FileStream(slot.Root + Probe, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
            try
            {
                probe.SetLength(mostBytes);
                RequireSameCard();
                return (int)probe.Length;
            }
            finally
            {
                Close(probe);
                File.Delete(slot.Root + Probe);
            }
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    public void Delete(string name)
    {
        try
        {
            Prepare();
            StopReading();
            File.Delete(slot.Root + name);
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    /// <summary>A failure alone closes no file: when one log fails, the other must still take its end record.</summary>
    private void Prepare()
    {
        if (!slot.HasCard || slot.Changes != _changesAtMount)
        {
            _needsMount = true;
            while (_appending.Count > 0)
            {
                Close((FileStream)_appending[0]!);
            }
        }

        if (_needsMount && _appending.Count == 0)
        {
            StopReading();
            _changesAtMount = slot.Changes;
            RequireSameCard();
            slot.Mount();
            _needsMount = false;
        }
    }

    private void RequireSameCard()
    {
        if (!slot.HasCard || slot.Changes != _changesAtMount)
        {
            throw new IOException();
        }
    }

    private FileStream OpenToRead(string name)
    {
        StopReading();
        _readingName = name;
        return _reading = new FileStream(slot.Root + name, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    private void StopReading()
    {
        if (_reading != null)
        {
            Close(_reading);
            _reading = null;
        }
    }

    private void Close(FileStream stream)
    {
        _appending.Remove(stream);
        try
        {
            stream.Dispose();
        }
        catch (Exception)
        {
            // Every append was written through, so nothing is lost.
            _needsMount = true;
        }
    }

    private IOException Failure(Exception cause)
    {
        _needsMount = true;
        return new IOException(
            slot.HasCard
                ? "The memory card failed. Check that it is formatted as FAT32."
                : "There is no memory card. Put one in.",
            cause);
    }

    private sealed class Appender(Card card, FileStream stream) : ICardFile
    {
        public void Append(byte[] bytes, int count)
        {
            try
            {
                // The first check keeps this card's sectors off another one.
                card.RequireSameCard();
                stream.Write(bytes, 0, count);
                stream.Flush();
                card.RequireSameCard();
            }
            catch (Exception cause)
            {
                throw card.Failure(cause);
            }
        }

        public void Dispose() => card.Close(stream);
    }
}
