namespace EdgeApnea.Analysis.Inference;

/// <summary>What goes into a network or comes out of it. The last dimension runs fastest.</summary>
internal sealed class Tensor
{
    private readonly int _rowLength;

    /// <summary>All zero.</summary>
    public Tensor(params int[] shape)
        : this(new float[Count(shape)], shape)
    {
    }

    public Tensor(float[] values, params int[] shape)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, Count(shape));
        Values = values;
        Shape = shape;
        _rowLength = shape[^1];
    }

    public float[] Values { get; }

    public IReadOnlyList<int> Shape { get; }

    /// <summary>One run along the last dimension, counting through all the dimensions before it.</summary>
    public Span<float> Row(int index) => Values.AsSpan(index * _rowLength, _rowLength);

    private static int Count(int[] shape)
    {
        int count = 1;
        Array.ForEach(shape, size => count *= size);
        return count;
    }
}
