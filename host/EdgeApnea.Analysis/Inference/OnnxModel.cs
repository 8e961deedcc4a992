using System.Globalization;
using Microsoft.ML.OnnxRuntime;

namespace EdgeApnea.Analysis.Inference;

/// <summary>
/// A trained network with its metadata. The format version names the layout of its inputs, outputs and metadata,
/// so a model of any other version is refused. Any number of threads may run one model at once.
/// </summary>
internal sealed class OnnxModel : IDisposable
{
    public const string FormatVersionKey = "format_version";
    public const string CreditsKey = "credits";

    private const string Remedy = "Train it again with this version of the Lab.";

    private readonly string _name;
    private readonly InferenceSession _session;
    private readonly Dictionary<string, string> _metadata;

    static OnnxModel() => Telemetry.TurnOff();

    /// <param name="name">For messages.</param>
    public OnnxModel(string name, byte[] bytes, int formatVersion)
    {
        _name = name;
        _session = Open(name, bytes);
        _metadata = _session.ModelMetadata.CustomMetadataMap;
        string found = _metadata.GetValueOrDefault(FormatVersionKey, "missing");
        if (found != formatVersion.ToString(CultureInfo.InvariantCulture))
        {
            _session.Dispose();
            throw new ModelException($"{name}: {FormatVersionKey} is {found}, not {formatVersion}. {Remedy}");
        }
    }

    /// <summary>Who recorded and labelled the data that the model learnt from.</summary>
    public string Credits => Metadata(CreditsKey);

    /// <summary>A model that ships inside this assembly, by its file name, such as "apnea.onnx".</summary>
    public static OnnxModel Embedded(string fileName, int formatVersion)
    {
        using Stream stream = typeof(OnnxModel).Assembly.GetManifestResourceStream(fileName)
            ?? throw new ModelException($"{fileName}: this build has no such model. Train it with the Lab.");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new OnnxModel(fileName, bytes, formatVersion);
    }

    public static OnnxModel FromFile(string path, int formatVersion) =>
        new(path, File.ReadAllBytes(path), formatVersion);

    public string Metadata(string key) =>
        _metadata.GetValueOrDefault(key) ?? throw new ModelException($"{_name}: {key} is missing. {Remedy}");

    /// <summary>Takes the inputs in the order that the model declares them, and gives its first output.</summary>
    public Tensor Run(params Tensor[] inputs)
    {
        OrtValue[] values = [.. inputs.Select(Pin)];
        try
        {
            using var options = new RunOptions();
            using var outputs = _session.Run(options, _session.InputNames, values, [_session.OutputNames[0]]);
            long[] sizes = outputs[0].GetTensorTypeAndShape().Shape;
            int[] shape = Series.Of(sizes.Length, i => (int)sizes[i]);
            return new Tensor(outputs[0].GetTensorDataAsSpan<float>().ToArray(), shape);
        }
        finally
        {
            Array.ForEach(values, value => value.Dispose());
        }
    }

    public void Dispose() => _session.Dispose();

    private static OrtValue Pin(Tensor tensor) =>
        OrtValue.CreateTensorValueFromMemory(tensor.Values, Series.Of(tensor.Shape.Count, i => (long)tensor.Shape[i]));

    private static InferenceSession Open(string name, byte[] bytes)
    {
        // The networks are too small to gain from a thread pool, and one thread always sums in the same order.
        using var options = new SessionOptions
        {
            IntraOpNumThreads = 1,
            EnableMemoryPattern = false, // Planning memory pays only for many runs of one length.
            LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL,
        };
        try
        {
            return new InferenceSession(bytes, options);
        }
        catch (OnnxRuntimeException failure)
        {
            throw new ModelException($"{name}: this is not an ONNX model that can be run. {Remedy}", failure);
        }
    }
}
