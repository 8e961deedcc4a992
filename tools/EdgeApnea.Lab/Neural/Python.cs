using System.ComponentModel;
using System.Diagnostics;

namespace EdgeApnea.Lab.Neural;

/// <summary>An interpreter that has what tools/neural imports.</summary>
internal sealed class Python
{
    private const string Variable = "EDGEAPNEA_PYTHON";

    private const string Probe =
        "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['numpy', 'onnx', 'torch'])))";

    private readonly string _interpreter;

    private Python(string interpreter) => _interpreter = interpreter;

    /// <summary>The one that EDGEAPNEA_PYTHON names, or else the first of the usual ones that will do.</summary>
    public static Python Find() => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
        ? FirstOf(chosen)
        : FirstOf("python3", "python", "/usr/bin/python3");

    public static Python FirstOf(params string[] interpreters) =>
        interpreters.Select(name => new Python(name)).FirstOrDefault(python => python.HasPackages())
        ?? throw new LabException(
            $"Training needs Python with numpy, onnx and torch, and {string.Join(" or ", interpreters)} is not that. "
            + $"Install them, or set {Variable} to an interpreter that has them.");

    /// <summary>Runs a module that lies under <paramref name="folder"/>, and passes on all that it prints.</summary>
    public void Run(string folder, string module, IEnumerable<string> arguments, TextWriter log)
    {
        int status = Start(folder, ["-u", "-m", module, .. arguments], log);
        if (status != 0)
        {
            throw new LabException($"{module} failed with status {status}. Its own messages are above.");
        }
    }

    private bool HasPackages()
    {
        try
        {
            return Start(AppContext.BaseDirectory, ["-c", Probe], TextWriter.Null) == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private int Start(string folder, string[] arguments, TextWriter log)
    {
        using Process process = Process.Start(new ProcessStartInfo(_interpreter, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            Environment =
            {
                // Left alone, glibc gives each step's tensors back to the kernel, and faulting them in again can
                // take longer than the step. Other allocators ignore these.
                ["MALLOC_TRIM_THRESHOLD_"] = $"{1 << 30}",
                ["MALLOC_MMAP_THRESHOLD_"] = $"{1 << 25}",
                ["OPENBLAS_NUM_THREADS"] = "1", // PyTorch's own limit does not reach it.
            },
        })!;
        TextWriter lines = TextWriter.Synchronized(log);
        process.OutputDataReceived += PassOn;
        process.ErrorDataReceived += PassOn;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.WaitForExit();
        return process.ExitCode;

        void PassOn(object sender, DataReceivedEventArgs line)
        {
            if (line.Data is not null)
            {
                lines.WriteLine($"  {line.Data}");
            }
        }
    }
}
