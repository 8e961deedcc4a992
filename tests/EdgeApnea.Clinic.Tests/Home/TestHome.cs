using AngleSharp.Dom;

namespace EdgeApnea.Clinic.Tests;

/// <summary>What somebody at home does, and is then told.</summary>
internal static class TestHome
{
    public static TestClinic Start() => new(AtHome);

    public static ClinicOptions AtHome(ClinicOptions options) => options with { IsAtHome = true };

    /// <summary>Half an hour, which is quick to analyse and too short for a result.</summary>
    public static (string Name, byte[] Bytes) Short(int day) => Made.Ring($"{day}.csv", day, hours: 0.5);

    public static string Add(this TestClinic home, params (string Name, byte[] Bytes)[] files) =>
        home.NewsAfter(home.Owner.Upload("/add", files));

    public static string Restore(this TestClinic home, byte[] backup) =>
        home.NewsAfter(home.Owner.Upload("/data/restore", [("backup.zip", backup)]));

    /// <summary>Waits for the job that an answer leads to, and follows it on to the nights.</summary>
    public static string NewsAfter(this TestClinic home, Answer started)
    {
        home.Owner.Finish(started);
        return home.WordsOn(home.Owner.Get(started.Location!).Location!, ".news");
    }

    public static string WordsOn(this TestClinic home, string route, string selector) => string.Join(
        " | ", home.Owner.Get(route).Page.QuerySelectorAll(selector).Select(Visitor.Words))
        .Replace("\u2068", "").Replace("\u2069", "");

    /// <summary>Answers the first question that waits.</summary>
    public static string Answer(this TestClinic home, Dictionary<string, string> fields)
    {
        IElement form = home.Owner.Get("/").Page.QuerySelector(".question form")!;
        return home.NewsAfter(home.Owner.Post(form.GetAttribute("action")!, fields));
    }

    public static void Label(this TestClinic home, string nights, string text, bool isTreatment = false) =>
        home.Owner.Post("/label", isTreatment ? new { nights, text, treatment = "on" } : new { nights, text })
            .Succeeded();

    /// <summary>In time order.</summary>
    public static List<NightRecord> Nights(this TestClinic server) =>
        server.Archive.Read(database => NightRecords.Where(database, $"1 ORDER BY n.start, n.id"));
}
