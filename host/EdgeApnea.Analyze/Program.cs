using EdgeApnea.Analysis.Inference;
using EdgeApnea.Cli;

using ShippedModels models = ShippedModels.LoadAhead();
var terminal = Terminal.OfConsole();
return CommandRunner.Run(
    args,
    terminal,
    AnalyzeCommand.Create(terminal, _ => throw new IOException("This program has no --model. Run 'edgeapnea'.")));
