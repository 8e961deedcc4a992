using System.IO.Compression;
using System.Text;
using System.Text.Json;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>
/// Unpacks a file that anybody may have made. It takes only what the list names, under plain names in folders of its
/// own, and never more bytes than the list declares.
/// </summary>
internal static class HandoverReader
{
    private const int LongestList = 20_000_000;
    private const int MostFiles = 20_000;
    private const int LongestNameBytes = 240;

    /// <summary>Tables of readings pack to about a tenth, and what is made to fill a disk to a thousandth.</summary>
    private const int MostPacking = 100;

    /// <summary>Up to this any packing passes, since a night with a loose sensor is mostly one value.</summary>
    private const long HarmlessBytes = 200_000_000;

    /// <summary>By its first entry, which it keeps even if it is cut short, or else by its list.</summary>
    public static bool Recognises(string path)
    {
        const int NameOffset = 30;
        using FileStream file = File.OpenRead(path);
        byte[] head = new byte[64];
        file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        if (!head.AsSpan().StartsWith("PK\u0003\u0004"u8))
        {
            return false;
        }

        try
        {
            using var zip = new ZipArchive(file);
            return zip.GetEntry(Handover.ListName) is not null || zip.GetEntry(Handover.DigestName) is not null;
        }
        catch (InvalidDataException)
        {
            return head.AsSpan(NameOffset).StartsWith(Encoding.ASCII.GetBytes(Handover.EntryOf(0, "")));
        }
    }

    /// <summary>Every file is checked before any night is given.</summary>
    /// <exception cref="ClinicException">It is damaged, or a later release made it.</exception>
    public static (Handover List, List<CarriedNight> Nights) Unpack(string path, Scratch into, CancellationToken cancel)
    {
        try
        {
            using ZipArchive zip = ZipFile.OpenRead(path);
            Handover list = ListOf(zip);
            RequireSound(list, packedBytes: new FileInfo(path).Length);
            return (list, [.. list.Nights.Select((night, index) => Unpack(zip, night, index, into, cancel))]);
        }
        catch (Exception failure) when (failure is InvalidDataException or JsonException or NotSupportedException)
        {
            throw new ClinicException(
                $"this file of nights is damaged, so none of them was imported. {failure.Message} Ask for it again.");
        }
    }

    private static Handover ListOf(ZipArchive zip)
    {
        byte[] json = Small(zip, Handover.ListName);
        Require(
            Encoding.ASCII.GetString(Small(zip, Handover.DigestName)) == Digest.Of(json).Sha256,
            $"{Handover.ListName} is not as it was written.");
        Heading? heading = JsonSerializer.Deserialize<Heading>(json, Handover.Json);
        Require(heading is { Format: Handover.FormatName, Version: > 0 }, $"{Handover.ListName} is no list of nights.");
        return heading!.Version > Handover.LatestVersion
            ? throw new ClinicException("a later EdgeApnea made this file of nights. Update EdgeApnea.")
            : JsonSerializer.Deserialize<Handover>(json, Handover.Json)!;
    }

    private static void RequireSound(Handover list, long packedBytes)
    {
        Require(list.Nights.All(night => night?.Files is [_, ..] all && !all.Contains(null)), "A night has no file.");
        HandedFile[] files = [.. list.Nights.SelectMany(night => night.Files)];
        Require(
            files.Length <= MostFiles
            && files.All(file => file.Length >= 0)
            && files.Sum(file => (double)file.Length) <= HarmlessBytes + (double)MostPacking * packedBytes,
            "It unpacks to far more than nights do.");
        Require(
            files.All(file => SafeName.IsPlain(file.Name) && Encoding.UTF8.GetByteCount(file.Name) <= LongestNameBytes)
            && list.Nights.All(night =>
                night.Files.DistinctBy(file => file.Name.ToUpperInvariant()).Count() == night.Files.Length),
            "A file’s name is not a plain one, or is given twice.");
        Require(
            list.Nights.Select(night => night.Label).Append(list.Name).All(text => text is null || IsLine(text)),
            "The name or a label is not a line of text.");
        Require(list.Nights.All(night => night is not { IsTreatment: true, Label: null }), "A treatment has no label.");
        Require(list.Born is not { } born || PatientForm.CanBeBorn(born, list.MadeAt), "Its date of birth cannot be.");
    }

    private static bool IsLine(string text) =>
        !string.IsNullOrWhiteSpace(text) && text.Length <= Form.LongestLine && !text.Any(char.IsControl);

    private static CarriedNight Unpack(
        ZipArchive zip, HandedNight night, int index, Scratch into, CancellationToken cancel)
    {
        string folder = Directory.CreateDirectory(into.PathOf($"{index}")).FullName;
        foreach (HandedFile file in night.Files)
        {
            cancel.ThrowIfCancellationRequested();
            string entry = Handover.EntryOf(index, file.Name);
            string path = Path.Join(folder, file.Name);
            using (FileStream target = File.Create(path))
            {
                Copy(zip, entry, target, file.Length);
            }

            Require(Digest.Of(path) == new Digest(file.Sha256, file.Length), $"{entry} is not as it was written.");
        }

        return new([.. night.Files.Select(file => Path.Join(folder, file.Name))], ReadingOf(night), night.ToLabel());
    }

    private static ReadOptions ReadingOf(HandedNight night)
    {
        ReadOptions? reading = night.Reading.ValueKind == JsonValueKind.Object
            ? StoredJson.ReadOptions(night.Reading.GetRawText())
            : null;
        Require(
            reading is { Channels: { } channels, RowSeconds: null or (>= 0.001 and <= 10) }
            && channels.All(channel => Enum.IsDefined(channel.Key) && channel.Value is not null)
            && (reading.DateOrder is not { } order || Enum.IsDefined(order)),
            "A night’s options cannot be read.");
        return reading!;
    }

    private static byte[] Small(ZipArchive zip, string name)
    {
        using var bytes = new MemoryStream();
        Copy(zip, name, bytes, LongestList);
        return bytes.ToArray();
    }

    /// <summary>It counts for itself, since an entry may be longer than its header says.</summary>
    private static void Copy(ZipArchive zip, string name, Stream target, long mostBytes)
    {
        using Stream source = zip.GetEntry(name)?.Open() ?? throw new InvalidDataException($"{name} is missing.");
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0;)
        {
            Require((mostBytes -= count) >= 0, $"{name} is too long.");
            target.Write(buffer, 0, count);
        }
    }

    private static void Require(bool isSound, string otherwise)
    {
        if (!isSound)
        {
            throw new InvalidDataException(otherwise);
        }
    }

    /// <summary>What every version begins with.</summary>
    private sealed record Heading(string Format, int Version);
}
