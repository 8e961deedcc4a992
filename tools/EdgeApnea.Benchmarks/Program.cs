using EdgeApnea.Benchmarks;

return new BenchmarksCommandLine(Console.Out, Console.Error).Run(args);
