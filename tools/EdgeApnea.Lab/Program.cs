using EdgeApnea.Lab;
using EdgeApnea.Lab.Staging;

IJob[] jobs =
[
    new StagingJob(),
];
return new LabCommandLine(jobs, Console.Out, Console.Error).Run(args);
