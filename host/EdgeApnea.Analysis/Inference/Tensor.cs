namespace EdgeApnea.Analysis.Inference;

/// <summary>What goes into a network or comes out of it. The last dimension runs fastest.</summary>
internal sealed class Tensor
{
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
    }

    public float[] Values { get; }

    public IReadOnlyList<int> Shape { get; }

    /// <summary>One run along the last dimension, counting through all the dimensions before it.</summary>
    public Span<float> Row(int index) => Values.AsSpan(index * Shape[^1], Shape[^1]);

    private static int Count(int[] shape) => shape.Aggregate(1, (count, size) => count * size);
}
