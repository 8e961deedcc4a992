using System.Text.Json;
using EdgeApnea.Analysis.Inference;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>The network's verdict on one minute, before calibration. It means nothing where no signal served.</summary>
internal sealed record MinuteScore(double LogOdds, ApneaSignals Signals, double Coverage);

/// <summary>The apnea network, and the constants that the Lab fitted for it and stored in its metadata.</summary>
internal sealed class ApneaModel(OnnxModel network) : IDisposable
{
    public const string FileName = "apnea.onnx";
    public const int FormatVersion = 1;
    public const string CalibrationKey = "calibration";
    public const string AhiKey = "ahi";

    private static readonly Lazy<ApneaModel> Embedded = new(() => new(OnnxModel.Embedded(FileName, FormatVersion)));

    public static ApneaModel Shipped => Embedded.Value;

    public string Credits => network.Credits;

    public BySignals<Calibration> Calibration =>
        field ??= Constants(CalibrationKey, number => new Calibration(number("Slope"), number("Offset")));

    public BySignals<AhiFormula> Ahi => field ??= Constants(AhiKey, number => new AhiFormula(
        number(nameof(AhiFormula.EventsPerApneaMinute)),
        number(nameof(AhiFormula.EventsPerDesaturation)),
        number(nameof(AhiFormula.NightMargin)),
        number(nameof(AhiFormula.HourMargin))));

    public static ApneaModel FromFile(string path) => new(OnnxModel.FromFile(path, FormatVersion));

    public MinuteScore[] Score(Timeline night, ApneaSignals signals)
    {
        Tensor inputs = ApneaInputs.From(night, signals);
        float[] logOdds = inputs.Values.Length > 0 ? network.Run(inputs).Values : [];
        return Series.Of(logOdds.Length, minute => new MinuteScore(
            logOdds[minute],
            ApneaInputs.SignalsIn(inputs, minute),
            ApneaInputs.CoverageOf(inputs, minute, night.DurationSeconds)));
    }

    public void Dispose() => network.Dispose();

    /// <summary>Read by hand, since the serialiser takes longer to start than the network takes for a night.</summary>
    private BySignals<T> Constants<T>(string key, Func<Func<string, double>, T> read)
    {
        using JsonDocument json = JsonDocument.Parse(network.Metadata(key));
        return new(For(nameof(BySignals<>.Spo2)), For(nameof(BySignals<>.Beats)), For(nameof(BySignals<>.Both)));

        T For(string signals) => read(name => json.RootElement.GetProperty(signals).GetProperty(name).GetDouble());
    }
}
