using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace EdgeApnea.Clinic.Tests;

internal sealed record Answer(HttpStatusCode Status, byte[] Bytes, string? Location)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Succeeded().Text)!;

    public IDocument Page => new HtmlParser().ParseDocument(Succeeded().Text);

    public Answer Succeeded()
    {
        Assert.True((int)Status < 400, $"{Status}: {Text}");
        return this;
    }
}

/// <summary>Asks for pages and sends forms as the pages' scripts do, with a jar of cookies of its own.</summary>
internal sealed class Visitor(string address, HttpClientHandler? handler = null) : IDisposable
{
    private readonly HttpClient _client = new(Unredirected(handler ?? new())) { BaseAddress = new(address) };

    public Answer Get(string route, params (string Name, string Value)[] headers) =>
        Send(new(HttpMethod.Get, route), headers);

    /// <param name="fields">A dictionary of the form's fields, or an object whose properties they are.</param>
    public Answer Post(string route, object fields, params (string Name, string Value)[] headers) => Send(
        new(HttpMethod.Post, route) { Content = new FormUrlEncodedContent(Pairs(fields)) },
        [("X-Requested-With", "fetch"), .. headers]);

    public Answer Upload(string route, (string Name, byte[] Bytes)[] files, params (string Name, string Value)[] fields)
    {
        var form = new MultipartFormDataContent();
        Array.ForEach(fields, field => form.Add(new StringContent(field.Value), field.Name));
        Array.ForEach(files, file => form.Add(new ByteArrayContent(file.Bytes), "files", file.Name));
        return Send(new(HttpMethod.Post, route) { Content = form }, [("X-Requested-With", "fetch")]);
    }

    /// <summary>
    /// Waits for the job that an answer leads to, and gives its lines, such as "Done: a.csv was added".
    /// </summary>
    public string[] Finish(Answer started)
    {
        JsonNode state;
        while (!(bool)(state = Get($"{started.Succeeded().Location}/state").Json)["hasEnded"]!)
        {
            Thread.Sleep(10);
        }

        return
        [
            .. new HtmlParser().ParseDocument((string)state["lines"]!).QuerySelectorAll("li").Select(line =>
                $"{line.Children[0].TextContent}: {line.Children[1].TextContent}"
                    .Replace("\u2068", "").Replace("\u2069", "")),
        ];
    }

    public string[] Import(long? patient, params (string Name, byte[] Bytes)[] files) =>
        Finish(Upload(patient is null ? "/import" : $"/import?patient={patient}", files));

    /// <summary>Goes on past any warning of a namesake.</summary>
    public long AddPatient(string name = "Test Patient", string identifier = "") => long.Parse(
        Post("/patients", new { name, identifier, answered = "on" }).Succeeded().Location!.Split('/')[^1],
        provider: null);

    public string Revision(long night) =>
        Get($"/nights/{night}").Page.QuerySelector("#review")!.GetAttribute("data-revision")!;

    public Answer Correct(long night, string edit, int first, int last) =>
        Post($"/nights/{night}/corrections", new { revision = Revision(night), edit, first, last });

    /// <param name="at">A second in the event that is to change.</param>
    public Answer EditEvent(
        long night, string edit, double at = 0, double start = 0, double end = 0, string type = "Unclassified") =>
        Post($"/nights/{night}/events", new { revision = Revision(night), edit, @event = at, start, end, type });

    public Answer Interpret(long night, string text) =>
        Post($"/nights/{night}/interpretation", new { revision = Revision(night), text });

    public Answer Sign(
        long night,
        string text = "Refer for a sleep study.",
        string physician = "Test Physician",
        bool overrules = false)
    {
        Interpret(night, text).Succeeded();
        (string revision, string reviewed) = (Revision(night), "on");
        return Post(
            $"/nights/{night}/signature",
            overrules ? new { revision, physician, reviewed, overrules } : new { revision, physician, reviewed });
    }

    public JsonNode Findings(long night, int version = 1) => Get($"/nights/{night}/versions/{version}/night.json").Json;

    /// <summary>The words of each row of a page's tables.</summary>
    public string[] Rows(string route) => [.. Get(route).Page.QuerySelectorAll("tbody tr").Select(Words)];

    public static string Words(IElement element) =>
        string.Join(' ', element.Descendants<IText>().SelectMany(text => text.Data.Split(' ', '\n'))
            .Where(word => word != ""));

    public void Dispose() => _client.Dispose();

    private static HttpClientHandler Unredirected(HttpClientHandler handler)
    {
        (handler.AllowAutoRedirect, handler.UseProxy) = (false, false);
        return handler;
    }

    private static Dictionary<string, string> Pairs(object fields) => fields as Dictionary<string, string>
        ?? fields.GetType().GetProperties().ToDictionary(field => field.Name, field => $"{field.GetValue(fields)}");

    private Answer Send(HttpRequestMessage request, (string Name, string Value)[] headers)
    {
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using HttpResponseMessage response = _client.Send(request);
        using var bytes = new MemoryStream();
        response.Content.ReadAsStream().CopyTo(bytes);
        return new(response.StatusCode, bytes.ToArray(), response.Headers.Location?.OriginalString);
    }
}
