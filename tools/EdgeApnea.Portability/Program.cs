using EdgeApnea.Portability;

return new PortabilityCommand(Console.Out, Console.Error).Run(args);
