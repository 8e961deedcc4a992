using System.Text;

namespace EdgeApnea.Lab.Neural;

/// <summary>
/// Adds metadata to an ONNX file without parsing it. The file is one Protocol Buffers message, and entries of a
/// repeated field may come anywhere in a message, so they can simply be appended.
/// </summary>
internal static class OnnxMetadata
{
    // Field number << 3 | 2, the wire type of bytes with a length before them.
    private const byte MetadataPropsTag = 14 << 3 | 2;
    private const byte KeyTag = 1 << 3 | 2;
    private const byte ValueTag = 2 << 3 | 2;

    /// <param name="entries">Keys that the model does not have yet.</param>
    public static byte[] Add(byte[] model, params (string Key, string Value)[] entries) =>
    [
        .. model,
        .. entries.SelectMany(entry =>
            Field(MetadataPropsTag, [.. Field(KeyTag, Utf8(entry.Key)), .. Field(ValueTag, Utf8(entry.Value))])),
    ];

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Field(byte tag, byte[] contents)
    {
        using var field = new MemoryStream();
        using var writer = new BinaryWriter(field);
        writer.Write(tag);
        writer.Write7BitEncodedInt(contents.Length);
        writer.Write(contents);
        return field.ToArray();
    }
}
