using EdgeApnea.Analysis.Inference;
using EdgeApnea.Cli;

if (args is ["analyze", ..])
{
    NativeAnalyze.HandOverIfPossible(args);
}

return Run(args);

// Apart from the lines above, so that they load no library.
static int Run(string[] arguments)
{
    if (DoubleClick.Started(arguments))
    {
        return DoubleClick.OpenHome(Terminal.OfConsole());
    }

    // Before anything else, so that the models load while the arguments are parsed and the recording is read.
    using ShippedModels? models = arguments is ["analyze" or "export", ..] ? ShippedModels.LoadAhead() : null;
    return CommandLine.Run(arguments, Terminal.OfConsole());
}
