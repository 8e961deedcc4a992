using System;
using EdgeApnea.Drivers;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>Picks the summariser's signals out of a raw second, by the night's montage.</summary>
internal sealed class SummariserInput(NightHeader night)
{
    private readonly SignalSecond _second = new();
    private readonly int _eeg = night.IndexOf(ChannelRole.Eeg);
    private readonly int _eog = night.IndexOf(ChannelRole.Eog);
    private readonly int _ecg = night.IndexOf(ChannelRole.Ecg);

    public SummariserSettings Settings() => new()
    {
        EegRateHz = _eeg < 0 ? 0 : Sampling.ElectrodeRateHz,
        EogRateHz = _eog < 0 ? 0 : Sampling.ElectrodeRateHz,
        Heart = _ecg < 0 ? SignalForm.Absent : SignalForm.Waveform,
        Oximetry = SignalForm.Waveform,
        Curve = night.Curve,
    };

    /// <summary>Gives one instance, filled again each time.</summary>
    public SignalSecond From(RawSecond raw, int lostFrames, int batteryMillivolts)
    {
        _second.StartMilliseconds = raw.StartMilliseconds;
        _second.EndMilliseconds = raw.EndMilliseconds;
        _second.BatteryMillivolts = batteryMillivolts;
        Fill(_second.Eeg, raw, _eeg, lostFrames);
        Fill(_second.Eog, raw, _eog, lostFrames);
        Fill(_second.Ecg, raw, _ecg, lostFrames);

        Array.Copy(raw.Light.Red, _second.Light.Red, raw.Light.Count);
        Array.Copy(raw.Light.Infrared, _second.Light.Infrared, raw.Light.Count);
        _second.Light.Count = raw.Light.Count;
        _second.Light.LostSamples = raw.Light.LostSamples;
        return _second;
    }

    private void Fill(ElectrodeSecond electrode, RawSecond raw, int channel, int lostFrames)
    {
        if (channel < 0)
        {
            return;
        }

        raw.Unpack(channel, electrode.Samples);
        Ads1299Gain gain = ConverterSetup.GainOf(night.Montage[channel]);
        Ads1299Decoder.ScaleToGain24(gain, electrode.Samples, 0, RawSecond.Frames);
        electrode.LostSamples = lostFrames;
        electrode.Detached = (raw.DetachedChannels & (1 << channel)) != 0;
    }
}
