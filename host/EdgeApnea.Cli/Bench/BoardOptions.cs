using System.CommandLine;
using EdgeApnea.Bench;
using EdgeApnea.Bridges;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary>The options by which a bench command names a device or a bare board.</summary>
internal sealed class BoardOptions(Terminal terminal, Workstation workstation)
{
    private readonly LinkOptions _link = new(terminal, workstation);

    private readonly Option<BridgeKind?> _bridge = Choices.Of(
        "--bridge",
        "The USB bridge that a bare sensor board is wired to.",
        ("ft232h", BridgeKind.Ft232h),
        ("ft4222", BridgeKind.Ft4222));

    private readonly Option<Part?> _chip = Choices.Of(
        "--chip", "The chip that the bridge is wired to.", ("ads1299", Part.Converter), ("max30102", Part.Oximeter));

    private readonly Option<string> _serial = new("--serial-number")
    {
        Description = "What a bare board is called in its reports.",
        HelpName = "TEXT",
    };

    public void AddTo(Command command)
    {
        _link.AddTo(command, _bridge);
        Array.ForEach<Option>([_bridge, _chip, _serial], command.Add);
        command.Validators.Add(given =>
        {
            bool isBare = given.GetResult(_bridge) is not null;
            if (isBare && given.GetResult(_chip) is null)
            {
                given.AddError($"--bridge needs --chip {_chip.HelpName}.");
            }
            else if (!isBare && (given.GetResult(_chip) ?? given.GetResult(_serial)) is { } needless)
            {
                given.AddError($"{needless.Option.Name} goes with --bridge.");
            }
        });
    }

    /// <summary>Connects, does the work, and closes the link.</summary>
    public int Run(ParseResult parsed, Func<IBoard, int> work)
    {
        if (parsed.GetValue(_bridge) is not BridgeKind kind)
        {
            return _link.Run(parsed, device => work(new DeviceBoard(device, _link.IsByCable(parsed))));
        }

        using var board = BareBoard.Open(kind, parsed.GetValue(_chip)!.Value, parsed.GetValue(_serial) ?? "unnumbered");
        return work(board);
    }

    public void WarnIfTethered(IBoard board)
    {
        if (board.IsTethered && board.Reaches(Part.Converter))
        {
            terminal.Note("The board is wired to this computer. Its electrodes must be on nobody.");
        }
    }
}
