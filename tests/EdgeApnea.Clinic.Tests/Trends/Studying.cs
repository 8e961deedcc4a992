using AngleSharp.Dom;

namespace EdgeApnea.Clinic.Tests;

/// <summary>A study's page as it was loaded, whose forms can be sent later.</summary>
internal sealed class Studying(Visitor visitor, long id = 1)
{
    public IDocument Page { get; } = visitor.Get($"/studies/{id}").Page;

    public string Heading => Words("[data-region=heading]");

    public static Studying Begin(Visitor visitor, long patient = 1) => new(
        visitor,
        long.Parse(visitor.Post($"/patients/{patient}/studies", new { }).Succeeded().Location!.Split('/')[^1], null));

    public string Words(string selector) => Visitor.Words(Page.QuerySelector(selector)!);

    public Answer Send(string route, object fields)
    {
        Dictionary<string, string> all =
            fields.GetType().GetProperties().ToDictionary(field => field.Name, field => $"{field.GetValue(fields)}");
        all["stamp"] = Page.QuerySelector("[name=stamp]")!.GetAttribute("value")!;
        all["revision"] = Page.QuerySelector("#review")!.GetAttribute("data-revision")!;
        return visitor.Post($"/studies/{id}/{route}", all);
    }

    public Answer Sign(string text = "Over these nights, severe.") =>
        Send("signature", new { text, physician = "Test Physician", reviewed = "on" });
}
