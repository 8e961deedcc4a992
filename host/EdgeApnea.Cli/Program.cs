using EdgeApnea.Analysis.Inference;
using EdgeApnea.Cli;

// Before anything else, so that the models load while the arguments are parsed and the recording is read.
using ShippedModels? models = args is ["analyze" or "export", ..] ? ShippedModels.LoadAhead() : null;

bool interactive = !Console.IsErrorRedirected;
TextReader? keyboard = interactive && !Console.IsInputRedirected ? Console.In : null;
return CommandLine.Run(args, new Terminal(Console.Out, Console.Error, interactive, keyboard));
