using EdgeApnea.Cli;

bool interactive = !Console.IsErrorRedirected;
TextReader? keyboard = interactive && !Console.IsInputRedirected ? Console.In : null;
return CommandLine.Run(args, new Terminal(Console.Out, Console.Error, interactive, keyboard));
