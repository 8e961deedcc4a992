using System.CommandLine;
using EdgeApnea.Lab.Results;
using EdgeApnea.Lab.Studies;

namespace EdgeApnea.Lab;

/// <summary>The Lab's commands. Exit status: 0 done, 1 the data or the training failed, 2 wrong usage.</summary>
internal sealed class LabCommandLine(IReadOnlyList<IJob> jobs, TextWriter output, TextWriter error)
{
    private readonly Argument<string?> _job = new Argument<string?>("job")
    {
        Description = "Only this job. Without it, all of them.",
        Arity = ArgumentArity.ZeroOrOne,
    }.AcceptOnlyFromAmong([.. jobs.Select(job => job.Name)]);

    private readonly Option<string> _data = new("--data")
    {
        Description = "The folder of public recordings.",
        Required = true,
    };

    private readonly Option<string?> _cache = new("--cache")
    {
        Description = "Where examples and trained models are kept between runs. Without it, artifacts/lab.",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "Where to write each job's tables, JSON and plots.",
        Required = true,
    };

    public int Run(string[] arguments)
    {
        var train = new Command("train", "Train the models that the product ships.") { _job, _data, _cache };
        train.SetAction(Train);
        var evaluate = new Command("evaluate", "Reproduce every published figure.") { _job, _data, _cache, _out };
        evaluate.SetAction(Evaluate);
        var study = new StudyCommand(output, error);

        ParseResult parsed = new RootCommand("Trains and measures EdgeApnea's models.") { train, evaluate, study }
            .Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return Fail($"{parsed.Errors[0].Message} See --help.", status: 2);
        }

        try
        {
            return parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Fail(failure.Message, status: 1);
        }
    }

    private void Train(ParseResult parsed)
    {
        foreach (IJob job in Chosen(parsed))
        {
            job.Train(Open(parsed));
        }
    }

    private void Evaluate(ParseResult parsed)
    {
        Workspace workspace = Open(parsed);

        // Made first, so that a folder that cannot be written is found before the training and not after it.
        string folder = Directory.CreateDirectory(FullPath(parsed, _out)).FullName;
        foreach (IJob job in Chosen(parsed))
        {
            var results = new ResultSheet(job.Name);
            job.Evaluate(workspace, results);
            results.Save(folder);
            output.Write(results.ToMarkdown());
        }
    }

    private IEnumerable<IJob> Chosen(ParseResult parsed) =>
        jobs.Where(job => job.Name == (parsed.GetValue(_job) ?? job.Name));

    private Workspace Open(ParseResult parsed)
    {
        string checkout = Workspace.FindCheckout();
        string cache = parsed.GetValue(_cache) is null
            ? Path.Combine(checkout, "artifacts", "lab")
            : FullPath(parsed, _cache!);
        return new Workspace(FullPath(parsed, _data), cache, checkout, error);
    }

    public static string FullPath(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { Length: > 0 } path
            ? Path.GetFullPath(path)
            : throw new LabException($"{option.Name} is empty. Give it a folder.");

    private int Fail(string message, int status)
    {
        error.WriteLine($"error: {message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)}");
        return status;
    }
}
