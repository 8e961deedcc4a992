using EdgeApnea.Lab;

IJob[] jobs =
[
];
return new LabCommandLine(jobs, Console.Out, Console.Error).Run(args);
