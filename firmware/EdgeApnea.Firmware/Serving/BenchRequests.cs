using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Answers the requests of a bench on one link.</summary>
/// <param name="mostFrames">In one reply.</param>
internal sealed class BenchRequests(MessageReader requests, MessageWriter replies, DeviceDesk desk, int mostFrames)
{
    /// <summary>Returns why the request is refused, or 0 when it was answered.</summary>
    public Refusal Answer() => requests.Kind switch
    {
        MessageKind.Inspect => Inspect(requests.Inspect()),
        MessageKind.StartProbe => Start(requests.StartProbe()),
        MessageKind.GetProbe => Send(requests.GetProbe(out int firstLight), firstLight),
        _ => Stop(),
    };

    private Refusal Inspect(Part part)
    {
        if (requests.IsMalformed)
        {
            return Refusal.MalformedRequest;
        }

        desk.MakeWayForTest();
        replies.Inspection(requests.Sequence, desk.Probe.Inspect(part));
        return 0;
    }

    private Refusal Start(ProbeSetup setup)
    {
        if (requests.IsMalformed)
        {
            return Refusal.MalformedRequest;
        }

        desk.MakeWayForTest();
        desk.Probe.Start(setup, desk.Settings);
        replies.Done(requests.Sequence);
        return 0;
    }

    private Refusal Send(int firstFrame, int firstLight)
    {
        ProbeBlock? block = requests.IsMalformed ? null : desk.Probe.Read(firstFrame, firstLight, mostFrames);
        if (block == null)
        {
            return requests.IsMalformed ? Refusal.MalformedRequest : Refusal.NoTest;
        }

        replies.Probe(requests.Sequence, block);
        return 0;
    }

    private Refusal Stop()
    {
        desk.Probe.Drop();
        replies.Done(requests.Sequence);
        return 0;
    }
}
