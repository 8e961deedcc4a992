using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using EdgeApnea.Analysis.Inference;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Neural;

/// <summary>One night's tensors, as .npy files in a folder of the cache.</summary>
/// <param name="Digest">Changes whenever the tensors do.</param>
internal sealed record Example(string Folder, string Digest);

/// <summary>
/// Hands examples to a job's package in tools/neural, and gets ONNX models back. A model is cached under its name
/// and a digest of its examples, options and Python source, so a run resumes, yet never reuses a stale model.
/// </summary>
/// <param name="job">The name of the package, such as "apnea".</param>
/// <param name="formatVersion">Goes into each model's metadata, as do the <paramref name="credits"/>.</param>
internal sealed class Trainer(Workspace workspace, string job, int formatVersion, string credits)
{
    private const int DigestLength = 12;

    private readonly Lazy<Python> _python = new(Python.Find);

    private string Tools => Path.Combine(workspace.Checkout, "tools");

    /// <param name="name">Unique within the job; may hold slashes.</param>
    public Example WriteExample(string name, params (string Name, Tensor Tensor)[] tensors)
    {
        string folder = Path.Combine(workspace.Cache, job, "examples", name);
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach ((string tensorName, Tensor tensor) in tensors)
        {
            byte[] contents = Npy.Encode(tensor);
            AtomicFile.Write(Path.Combine(folder, $"{tensorName}.npy"), file => file.Write(contents));
            digest.AppendData(contents);
        }

        return new Example(folder, Convert.ToHexString(digest.GetHashAndReset()));
    }

    /// <summary>The path of a model trained on these examples alone.</summary>
    /// <param name="options">Further arguments for the package.</param>
    public string Train(string name, IReadOnlyList<Example> examples, params string[] options)
    {
        string path = Path.Combine(workspace.Cache, job, "models", $"{name}-{Digest(examples, options)}.onnx");
        if (File.Exists(path))
        {
            return path;
        }

        workspace.Log.WriteLine($"Training {job} {name} on {examples.Count} examples.");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        string bare = Path.ChangeExtension(path, ".bare");
        string list = Path.ChangeExtension(path, ".txt");
        File.WriteAllLines(list, examples.Select(example => example.Folder));
        _python.Value.Run(Tools, $"neural.{job}", ["--examples", list, "--out", bare, .. options], workspace.Log);
        byte[] model = OnnxMetadata.Add(
            File.ReadAllBytes(bare),
            (OnnxModel.FormatVersionKey, formatVersion.ToString(CultureInfo.InvariantCulture)),
            (OnnxModel.CreditsKey, credits));
        AtomicFile.Write(path, file => file.Write(model));
        File.Delete(bare);
        return path;
    }

    private string Digest(IReadOnlyList<Example> examples, string[] options)
    {
        string neural = Path.Combine(Tools, "neural");
        string[] sources = [.. Directory.GetFiles(neural, "*.py"), .. Directory.GetFiles($"{neural}/{job}", "*.py")];
        string[] parts =
        [
            $"{formatVersion} {credits}",
            .. options,
            .. examples.Select(example => example.Digest),
            .. sources.Order(StringComparer.Ordinal).Select(File.ReadAllText),
        ];
        byte[] digest = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts)));
        return Convert.ToHexStringLower(digest)[..DigestLength];
    }
}
