using System.CommandLine;
using System.Globalization;
using EdgeApnea.Bench;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary><c>bench reading</c> and <c>bench fit</c>: the SpO2 curve, against a reference oximeter.</summary>
internal static class CalibrationCommands
{
    public static Command Reading(Terminal terminal, Workstation workstation)
    {
        var board = new BoardOptions(terminal, workstation);
        var file = new Argument<string>("FILE") { Description = "The table of readings, which gets one more." };
        var spo2 = new Option<double>("--spo2")
        {
            Description = "What the reference oximeter shows, steadily, on another finger.",
            HelpName = "PERCENT",
            Required = true,
            CustomParser = given =>
                double.TryParse(
                    given.Tokens[0].Value.Replace(',', '.').TrimEnd('%'),
                    CultureInfo.InvariantCulture,
                    out double percent)
                && percent is >= Bench.Reading.LowestPercent and <= 100
                    ? percent
                    : given.Refuse<double>($"Give {Bench.Reading.LowestPercent} to 100."),
        };
        var command = new Command("reading", "Measure R for 15 s, and note it beside the true SpO2.") { file, spo2 };
        board.AddTo(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Bench.Reading.RequireAppendable(path);
            return board.Run(parsed, found =>
            {
                terminal.Note("Keep the finger still.");
                var reading = Bench.Reading.Take(found, parsed.GetValue(spo2));
                reading.AppendTo(path);
                terminal.Result($"R is {reading.Ratio} at {reading.Spo2Percent} %, which {path} now has.");
                return ExitStatus.Done;
            });
        });
        return command;
    }

    public static Command Fit(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var file = new Argument<string>("FILE") { Description = "A table with the columns ratio and spo2." };
        var dryRun = new Option<bool>("--dry-run") { Description = "Only print the curve.", HelpName = "" };
        var command = new Command("fit", "Fit the SpO2 curve to readings, and store it on a device.") { file, dryRun };
        link.AddTo(command, dryRun);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            IReadOnlyList<Reading> readings = Bench.Reading.AllIn(path);
            var fit = CurveFit.Of(readings);
            terminal.Result($"A,B,C of SpO2 = A*R*R + B*R + C: {string.Join(',', CurveText.Coefficients(fit.Curve))}");
            terminal.Result(
                $"RMS error of {readings.Count} readings, each left out of the fit: {fit.ErrorPercent:0.00} points");
            return fit.Objection is { } objection
                ? throw new IOException($"{path}: this curve is no calibration. {objection}")
                : parsed.GetValue(dryRun) ? ExitStatus.Done
                : link.Run(parsed, device => Store(fit, device, terminal));
        });
        return command;
    }

    private static int Store(CurveFit fit, DeviceClient device, Terminal terminal)
    {
        DeviceSettings settings = device.ReadSettings();
        (settings.Curve, settings.CurveIsCalibrated) = (fit.Curve, true);
        device.WriteSettings(settings);
        terminal.Result($"{device.Status.SerialNumber} uses it from its next night on, as a calibrated curve.");
        return ExitStatus.Done;
    }
}
