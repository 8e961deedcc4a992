namespace EdgeApnea.Downloads;

/// <summary>The text that credits all that others made in a download, and gives their terms.</summary>
internal static class ThirdPartyNotices
{
    private const string Preface = """
        EdgeApnea includes the work of others. This file lists that work, credits the data that the models learnt
        from, and then gives each licence and the makers' own notices.

        FHIR exports use LOINC, which is copyright Regenstrief Institute, Inc. and the LOINC Committee, and is free to
        use under its licence at http://loinc.org/terms-of-use. SNOMED CT is SNOMED International's.
        """;

    /// <param name="files">The path of each file that is shipped.</param>
    /// <exception cref="DownloadException">Something has no known licence.</exception>
    public static string Of(IEnumerable<string> files, Checkout checkout)
    {
        var licences = new Licences(checkout);
        Component[] components = new Inventory(checkout, licences).Of(files);
        return string.Concat(
        [
            Section("Third-party notices", Preface),
            Section("Software and fonts", string.Join("\n\n", components.Select(Listed))),
            Section("The data that the models were trained and tested on", DataCredits(checkout)),
            .. components.SelectMany(component => component.Licences).Distinct().Order(StringComparer.Ordinal)
                .Select(id => Section($"The licence {id}", licences[id])),

            // Many packages ship the same text.
            .. components.SelectMany(component => component.Notices, (component, text) => (component.Title, text))
                .GroupBy(notice => notice.text.ReplaceLineEndings("\n").Trim(), notice => notice.Title)
                .Select(notice => Section($"A notice that comes with\n{string.Join('\n', notice)}", notice.Key)),
        ]);
    }

    private static string Listed(Component component) =>
        $"{component.Title}\nLicence: {string.Join(" and ", component.Licences)}\n{component.Credit}"
            .ReplaceLineEndings("\n    ");

    /// <summary>The manual's section, with each row of its table as a paragraph.</summary>
    private static string DataCredits(Checkout checkout)
    {
        string[] lines =
        [
            .. File.ReadLines(checkout["docs/accuracy.md"]).SkipWhile(line => line != "## Credits").Skip(1)
                .TakeWhile(line => !line.StartsWith('#')),
        ];
        string[] rows =
        [
            .. lines.Where(line => line.StartsWith('|')).Skip(2)
                .Select(row => row.Split('|', StringSplitOptions.TrimEntries) is [_, var data, var credit, var terms, _]
                    ? $"{data}\n    Licence: {terms}\n    {credit}"
                    : throw new DownloadException($"docs/accuracy.md has a row of credits of another form: {row}")),
        ];
        string prose = string.Join('\n', lines.Where(line => line is [not '|', ..]));
        return rows is []
            ? throw new DownloadException("docs/accuracy.md has no table of the models' data under '## Credits'.")
            : string.Join("\n\n", [prose, .. rows]);
    }

    private static string Section(string heading, string text) =>
        $"{new string('=', 80)}\n{heading}\n{new string('=', 80)}\n\n{text.TrimEnd()}\n\n";
}
