using EdgeApnea.Lab;
using EdgeApnea.Lab.Apnea;
using EdgeApnea.Lab.Signals;
using EdgeApnea.Lab.Staging;

return new LabCommandLine([new SignalJob(), new ApneaJob(), new StagingJob()], Console.Out, Console.Error).Run(args);
