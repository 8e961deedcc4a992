namespace EdgeApnea.Protocol;

/// <summary>How a probe stands, and a stretch of what each chip has sampled.</summary>
/// <param name="problem">A sentence on why it ended before its time; else empty.</param>
public sealed class ProbeBlock(bool isRunning, string problem, SampleRun frames, SampleRun light)
{
    public bool IsRunning { get; } = isRunning;

    public string Problem { get; } = problem;

    public SampleRun Frames { get; } = frames;

    /// <summary>Red, then infrared, as the device's setting has them.</summary>
    public SampleRun Light { get; } = light;
}
