using System.Runtime.InteropServices;
using Microsoft.ML.OnnxRuntime;

namespace EdgeApnea.Analysis.Inference;

/// <summary>
/// ONNX Runtime's packages keep a device identifier and upload usage events unless told not to. A program that reads
/// health data must not call out, and the runtime's own switch comes too late to stop its uploader from starting.
/// </summary>
internal static class Telemetry
{
    private const string Variable = "ORT_DISABLE_TELEMETRY";

    /// <summary>Call it before anything else touches ONNX Runtime.</summary>
    public static void TurnOff()
    {
        Forbid();
        OrtEnv.Instance().DisableTelemetryEvents();
    }

    /// <summary>The part of <see cref="TurnOff"/> that does not start ONNX Runtime.</summary>
    public static void Forbid()
    {
        // Except on Windows, .NET keeps its own copy of the environment, which native code does not see.
        Environment.SetEnvironmentVariable(Variable, "1");
        if (!OperatingSystem.IsWindows() && SetNativeVariable(Variable, "1", overwrite: 1) != 0)
        {
            throw new ModelException($"ONNX Runtime was not started, because {Variable} could not be set.");
        }
    }

    [DllImport("libc", EntryPoint = "setenv", CharSet = CharSet.Ansi, BestFitMapping = false)]
    private static extern int SetNativeVariable(string name, string value, int overwrite);
}
