namespace EdgeApnea.Fuzz;

/// <summary>The host's reading of replies. One that is not called malformed must be safe to use.</summary>
internal sealed class RepliesTarget() : Target("replies")
{
    public static List<(MessageKind Kind, int Sequence, bool IsSound)> ReadAll(byte[] bytes) =>
        [.. ScriptedLink.Replies(bytes).Select(reply => (reply.Kind, reply.Sequence, Read(reply)))];

    public override IEnumerable<byte[]> Seeds() =>
    [
        ScriptedLink.Messages(device =>
        {
            device.Status(1, new DeviceStatus(1, 3_900, 2) { SerialNumber = "A1B2", Problem = "No card." });
            device.Nights(2, [new NightEntry(1, 300, 9_000), new NightEntry(4, 10, 0)]);
            device.Data(3, new LogRange(1, LogKind.Raw, 64, 8), (_, _, count) => count);
            device.Digest(4, 77);
        }),
        ScriptedLink.Messages(device =>
        {
            device.Settings(1, new DeviceSettings { StudyCode = "S-14" });
            device.Test(2, new TestReport { DoneSeconds = 9, TotalSeconds = 9, Passed = true });
            device.Refuse(3, Refusal.NoSuchLog);
            device.Done(4);
        }),
        ScriptedLink.Messages(device =>
        {
            device.Nights(1, [new NightEntry(1, 300, 9_000)], isLast: true);
            device.Data(2, new LogRange(1, LogKind.Raw, 64, 8), (_, _, count) => count, BitwiseCrc.Of);
            device.Crc(3, new LogRange(1, LogKind.Raw, 0, 900), (_, _, count) => count, BitwiseCrc.Of);
        }),
        ScriptedLink.Messages(device => device.Update(1, new(new(900, 7), [new("mscorlib", "1.17.11", 5)]))),
    ];

    protected override void Parse(byte[] bytes) => ReadAll(bytes);

    /// <returns>Whether the reply is sound.</returns>
    private static bool Read(MessageReader reply)
    {
        bool usable = reply.Kind switch
        {
            MessageKind.Status => reply.Status().WallTicks is >= 0 and long ticks && ticks <= DateTime.MaxValue.Ticks,
            MessageKind.Nights => reply.Nights().All(night => night is { SummaryBytes: >= 0, RawBytes: >= 0 }),
            MessageKind.Data or MessageKind.DataWithCrc =>
                reply.Data(out byte[] bytes, out int start) is { Length: > 0 } piece
                && start + piece.Length <= bytes.Length,
            MessageKind.Crc => reply.Crc(out _) is { Offset: >= 0, Length: > 0 },
            MessageKind.Settings => reply.Settings().Montage is { Length: <= NightHeader.MaxChannels } montage
                && montage.All(channel => channel.Gain > 0),
            MessageKind.Sensors => reply.Sensors() is var sensors && (sensors.Good & sensors.Poor) == 0,
            MessageKind.Test => reply.Test() is { Passed: false } or { IsFinished: true },
            MessageKind.Update => reply.Update().Running.Length is >= 0 and <= ProgramIdentity.MaxLength,
            _ => true,
        };
        Expect(usable || reply.IsMalformed);
        return reply.IsReply && !reply.IsMalformed;
    }
}
