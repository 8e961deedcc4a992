using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>
/// A sleeper with the sensors on: those of a montage, and a finger. The night begins at the first sample that the
/// ADS1299 takes, and after its end every sensor is off. A breathing sensor is then still, and never reads as open.
/// </summary>
internal sealed class Wearer : IElectrodes, IFinger
{
    private const double NanosecondsPerSample = (double)VirtualClock.Second / Track.RateHz;

    // About what a MAX30101 returns from a finger in PhysioNet's pulse-transit-time recordings.
    private const double RedNanoampsPerMilliamp = 240;
    private const double InfraredNanoampsPerMilliamp = 270;
    private const double InfraredPulseShare = 0.02;

    private const double SensorShareOfContact = 0.1;

    private readonly ISleeper _sleeper;
    private readonly BodySignals _body = new();
    private readonly (Track? Track, SkinContact Contact)[] _leads;
    private readonly int _breathing;
    private long? _beganAt;
    private int _secondsDrawn;

    public Wearer(ISleeper sleeper, MontageChannel[] montage, SeededRandom random)
    {
        _sleeper = sleeper;
        _breathing = BreathingRoles.ChannelsIn(montage);
        _leads =
        [
            .. montage.Select(input =>
                (TrackOf(input.Role), new SkinContact(random, input.Role.IsBreathing() ? SensorShareOfContact : 1))),
        ];
    }

    /// <summary>The sensors that have come off, as bits of a <see cref="SensorReport"/>.</summary>
    public int Loose { get; set; }

    public double Microvolts(int channel, long nanoseconds)
    {
        _beganAt ??= nanoseconds;
        if (channel >= _leads.Length || _leads[channel] is not ({ } track, var contact))
        {
            return double.NaN;
        }

        double signal = (Loose & (1 << channel)) == 0 ? track.At(Seek(nanoseconds))
            : (_breathing & (1 << channel)) != 0 ? 0
            : double.NaN;
        return signal + contact.Microvolts(nanoseconds);
    }

    public (double Red, double Infrared) Reflectance(long nanoseconds)
    {
        double position = Seek(nanoseconds);
        double ratio = _body.Ratio[(long)position];
        if (double.IsNaN(ratio) || (Loose & SensorReport.Finger) != 0)
        {
            return (0, 0);
        }

        return Returned(ratio, InfraredPulseShare * _body.Pulse.At(position));
    }

    /// <summary>What a finger returns while blood absorbs that share more of the infrared.</summary>
    public static (double Red, double Infrared) Returned(double ratio, double absorbed) =>
        (RedNanoampsPerMilliamp * (1 - ratio * absorbed), InfraredNanoampsPerMilliamp * (1 - absorbed));

    private Track? TrackOf(ChannelRole role) => role switch
    {
        ChannelRole.Eeg => _body.Eeg,
        ChannelRole.Eog => _body.Eog,
        ChannelRole.Ecg => _body.Ecg,
        _ => role.IsBreathing() ? _body.Breathing(role.Sensor()) : null,
    };

    /// <summary>The position in the tracks of a true time, once nothing more can be drawn there.</summary>
    private double Seek(long nanoseconds)
    {
        double position = Math.Max(0, nanoseconds - (_beganAt ?? nanoseconds)) / NanosecondsPerSample;
        while (position >= (_secondsDrawn - BodySignals.ReachSeconds - 1) * Track.RateHz)
        {
            Draw(_secondsDrawn++);
        }

        return position;
    }

    private void Draw(int second)
    {
        _body.Clear(second + BodySignals.ReachSeconds);
        if (second < _sleeper.DurationSeconds)
        {
            _sleeper.Draw(second, _body);
            return;
        }

        foreach (Track track in (ReadOnlySpan<Track>)[_body.Eeg, _body.Eog, _body.Ecg, _body.Ratio])
        {
            track.Fill(second, float.NaN);
        }
    }
}
