using System;
using System.IO;
using EdgeApnea.Drivers;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>
/// Records nights to the card: <see cref="Start"/>, then <see cref="Poll"/> over and over, then <see cref="Stop"/>.
/// It waits only through the hardware it is given, and allocates nothing between the first and the last.
/// </summary>
public sealed class Recorder(
    Ads1299 converter, IFrameSource frames, Max30102 oximeter, ICard card, IClock clock, IPower battery)
{
    private readonly FrameRun _run = new();
    private readonly LightSource _light = new(oximeter);
    private NightInProgress? _night;

    public bool IsRecording => _night != null;

    /// <summary>The number on the card of the night being recorded; 0 when there is none.</summary>
    public int NightNumber { get; private set; }

    /// <summary>Whole seconds of samples in the night being recorded.</summary>
    public int Seconds => _night == null ? 0 : _night.Seconds;

    /// <summary>
    /// Starts a new night. Its start time is set from the clock, just before the chips begin to sample.
    /// </summary>
    /// <exception cref="IOException">A chip or the card failed.</exception>
    public void Start(NightHeader header)
    {
        if (_night != null)
        {
            throw new InvalidOperationException("A night is being recorded already.");
        }

        Ads1299Settings settings = ConverterSetup.SettingsFor(header.Montage);
        converter.PowerUp();
        converter.Configure(settings);
        _light.Prepare();

        int number = new NightFolder(card).NextNumber();
        header.StartTicks = clock.WallTicks;
        _night = new NightInProgress(header, _light, battery, new NightLogs(card, number, header));
        NightNumber = number;
        try
        {
            _night.Logs.Begin();
            _light.Start();
            frames.Start(header.Montage.Length);
        }
        catch (IOException failure)
        {
            Abandon(failure);
            throw;
        }
    }

    /// <summary>Waits for the next frames and records them. It does nothing when no night is being recorded.</summary>
    /// <exception cref="IOException">The converter or the card failed. The night so far is kept.</exception>
    public void Poll()
    {
        if (_night == null)
        {
            return;
        }

        try
        {
            frames.Read(_run);
            _night.Add(_run);
        }
        catch (IOException failure)
        {
            Abandon(failure);
            throw;
        }
    }

    /// <summary>Closes the night, if there is one, and puts the chips to rest.</summary>
    /// <exception cref="IOException">The card failed. The recording is stopped all the same.</exception>
    public void Stop(StopReason reason)
    {
        NightInProgress? night = _night;
        if (night == null)
        {
            return;
        }

        _night = null;
        NightNumber = 0;
        frames.Halt();
        _light.Stop();
        using (night.Logs)
        {
            night.Finish(reason);
        }
    }

    private void Abandon(IOException failure)
    {
        try
        {
            Stop(failure is ChipException ? StopReason.SensorFailed : StopReason.CardFailed);
        }
        catch (IOException)
        {
            // A card that has failed may not take the end record either. The first failure is the one to report.
        }
    }
}
