namespace EdgeApnea.Downloads;

/// <summary>The licences that a download may hold: those with a text in the folder of this name.</summary>
internal sealed class Licences(Checkout checkout)
{
    private readonly Dictionary<string, string> _texts =
        Directory.GetFiles(checkout["tools/EdgeApnea.Downloads/Notices/Licences"], "*.txt")
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllText);

    public string this[string id] => _texts[id];

    public bool Has(string id) => _texts.ContainsKey(id);

    /// <summary>The one that the text holds word for word; null if none.</summary>
    public string? Recognise(string text) => _texts.Keys.FirstOrDefault(id => Words(text).Contains(Words(this[id])));

    private static string Words(string text) => string.Concat(text.Where(char.IsLetter));
}
