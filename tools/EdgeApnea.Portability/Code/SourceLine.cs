namespace EdgeApnea.Portability;

internal sealed record SourceLine(string File, int Number)
{
    /// <summary>The statement that holds an offset, or else the first; null when the method has none.</summary>
    public static SourceLine? Of(MethodDefinition method, int offset)
    {
        SequencePoint[] points = [.. method.DebugInformation.SequencePoints.Where(point => !point.IsHidden)];
        SequencePoint? found = points.LastOrDefault(point => point.Offset <= offset) ?? points.FirstOrDefault();
        return found is null ? null : new SourceLine(found.Document.Url, found.StartLine);
    }
}
