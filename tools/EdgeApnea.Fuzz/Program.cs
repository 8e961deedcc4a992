using EdgeApnea.Fuzz;

return new FuzzCommand(Console.Error).Run(args);
