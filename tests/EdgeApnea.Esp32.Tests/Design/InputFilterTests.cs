using System.Diagnostics;
using System.Globalization;

namespace EdgeApnea.Esp32.Tests;

public sealed class InputFilterTests
{
    private const string Netlist = "simulation/input-filter.cir";
    private const double SingleFaultMicroamps = 50;

    private static readonly Dictionary<string, string> Simulated =
        HardwareFiles.Pairs(HardwareFiles.Read(Netlist).Replace("meg", "M"), @"^\.param (\w+)=(\S+)$");

    private static Circuit Board => Circuit.Wearable;

    public static TheoryData<string> Leads => [.. Board["J601"].Pins.Select(pin => pin.Number)];

    [Theory]
    [MemberData(nameof(Leads))]
    public void Each_lead_is_the_one_simulated(string number)
    {
        var lead = new Lead(number);

        Assert.Equal(Simulated["first"], lead.First.Value);
        Assert.Equal(Simulated["second"], lead.Second.Value);
        Assert.Equal(Simulated["shunt"], lead.Shunt.Value);
        Assert.Contains(Board.Named("GND"), lead.Shunt.Nets);
        Assert.Same(Board["U501"]["AVDD"], lead.Clamp["K"]);
        Assert.Same(Board["U501"]["AVSS"], lead.Clamp["A"]);
    }

    [Theory]
    [InlineData("IN1P", "IN1N", "across")]
    [InlineData("IN2P", "IN2N", "across")]
    [InlineData("IN3P", "IN3N", "across")]
    [InlineData("IN4P", "IN4N", "across")]
    [InlineData("BIASOUT", "BIASINV", "bias_c bias_r")]
    public void The_parts_across_two_pins_are_those_simulated(string one, string other, string parameters)
    {
        Part chip = Board["U501"];
        IEnumerable<Part> across = Board.On(chip[one]).Intersect(Board.On(chip[other])).Except([chip]);

        Assert.Equal(
            parameters.Split(' ').Select(name => Simulated[name]),
            across.OrderBy(part => part.Reference).Select(part => part.Value));
    }

    [Fact]
    public void The_simulation_gives_the_stated_figures_and_no_single_fault_passes_the_limit()
    {
        Dictionary<string, double> figures = Simulate();
        string[][] stated = HardwareFiles.Table("input-filter.md", "Printed as");

        Assert.Equal(figures.Keys.Order(), stated.Select(cells => cells[0]).Order());
        Assert.All(stated, cells => Assert.InRange(figures[cells[0]] / Number(cells[1]), 0.995, 1.005));
        Assert.All(
            ["fault_pin", "fault_diode", "fault_chip"],
            fault => Assert.InRange(figures[fault], 0, SingleFaultMicroamps));
    }

    private static Dictionary<string, double> Simulate()
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "ngspice_con.exe" : "ngspice"))
            .FirstOrDefault(File.Exists);
        Prerequisite.Require(program is not null, "ngspice is not installed.");

        using Process ngspice = Process.Start(
            new ProcessStartInfo(program!, ["-b", "-n", HardwareFiles.PathOf(Netlist)])
            {
                RedirectStandardOutput = true,
            })!;
        string output = ngspice.StandardOutput.ReadToEnd();
        ngspice.WaitForExit();

        Assert.Equal(0, ngspice.ExitCode);
        return HardwareFiles.Pairs(output, @"^(\w+) *= *(\S+)\s*$")
            .ToDictionary(figure => figure.Key, figure => Number(figure.Value));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
