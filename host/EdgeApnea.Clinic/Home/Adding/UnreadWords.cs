using System.Text.RegularExpressions;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Tells a lay person which files gave no night, and what to do. Files with one cause share a line.</summary>
internal static partial class UnreadWords
{
    public const string Unpacked =
        "These files were unpacked from a backup or a file for a clinic, so their nights come without labels or "
        + "treatments. Restore the ZIP file itself under “My data”, or label the nights again.";

    private const int MostNamed = 5;
    private const string Setting = "\0";

    private const string Export =
        "In the app of your ring or oximeter, export or share the night as CSV, and add that file.";

    /// <param name="others">Pictures, documents and the like.</param>
    public static IEnumerable<JobLine> Lines(IReadOnlyList<UnreadFile> unread, string[] others, bool isAllThereWas)
    {
        foreach (IGrouping<string, UnreadFile> alike in unread.GroupBy(Reason))
        {
            bool areEmpty = alike.All(file => file.Failure is RecordingException { IsEmptySession: true });
            string names = Names([.. alike.Select(file => file.Path)]);
            yield return areEmpty
                ? new(Outcome.Unchanged, $"Passed over, since nothing was recorded in them: {names}.")
                : new(Outcome.Failed, $"{names} could not be read. {alike.Key}");
        }

        if (others.Length > 0)
        {
            yield return isAllThereWas
                ? new(Outcome.Failed, $"{Names(others)}: a report or a picture has no readings in it. {Export}")
                : new(Outcome.Unchanged, $"Passed over, since they are not recordings: {Names(others)}.");
        }
    }

    public static string Names(IReadOnlyList<string> paths) =>
        string.Join(", ", paths.Take(MostNamed).Select(path => $"\u2068{Path.GetFileName(path)}\u2069"))
        + (paths.Count > MostNamed ? $" and {paths.Count - MostNamed} more" : "");

    /// <summary>The reader's own words, without the sentences that ask for a setting or list formats.</summary>
    private static string Reason(UnreadFile file)
    {
        if (HandoverReader.Recognises(file.Path) || IsBackup(Path.GetFileName(file.Path)))
        {
            return "It was made by EdgeApnea. Do not unpack it, but restore it under “My data”.";
        }

        if (Path.GetExtension(file.Path).Equals(".zip", StringComparison.OrdinalIgnoreCase))
        {
            return "Unpack it, and add the files that are in it. If it is a backup, restore it under “My data”.";
        }

        if (file.Failure is not RecordingException refusal)
        {
            return file.Reason[Path.GetFileName(file.Path).Length..].TrimStart(':', ' ').Capitalised();
        }

        string[] sentences = SentenceEnd().Split(refusal.Naming(_ => Setting).Problem);
        string[] plain = Array.FindAll(sentences, each => !each.Contains(Setting, StringComparison.Ordinal)
            && !each.Contains("WFDB recording", StringComparison.Ordinal));
        bool saysWhatToDo = plain.Length > 1 && plain.Length == sentences.Length;
        return string.Join(' ', saysWhatToDo ? plain : [.. plain, Export]).Capitalised();
    }

    private static bool IsBackup(string name) => name.StartsWith("edgeapnea-backup", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<=\.) (?=[A-Z\0])")]
    private static partial Regex SentenceEnd();
}
