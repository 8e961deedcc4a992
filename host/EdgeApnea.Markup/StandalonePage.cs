namespace EdgeApnea.Markup;

/// <summary>A page in the reports' style that needs no script, no network and no other file.</summary>
public static class StandalonePage
{
    /// <summary>The style sheet that every such page has.</summary>
    public static string Style => ReadStyle();

    /// <summary>The whole document.</summary>
    /// <param name="moreStyle">CSS of our own, and never a user's text.</param>
    public static string Render(string title, string moreStyle, Html body)
    {
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>{Html.Trusted(Style + moreStyle)}</style>
            </head>
            <body>
            {body}
            </body>
            </html>

            """;
        return page.ToString();
    }

    private static string ReadStyle()
    {
        using var reader = new StreamReader(typeof(StandalonePage).Assembly.GetManifestResourceStream("page.css")!);
        return reader.ReadToEnd();
    }
}
