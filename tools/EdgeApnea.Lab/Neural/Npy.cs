using System.Buffers.Binary;
using System.Text;
using EdgeApnea.Analysis.Inference;

namespace EdgeApnea.Lab.Neural;

/// <summary>NumPy's array file, version 1.0, holding little-endian 32-bit floats.</summary>
internal static class Npy
{
    private const int HeaderAlignment = 64;

    private static readonly byte[] MagicAndVersion = [0x93, .. "NUMPY"u8, 1, 0];

    public static byte[] Encode(Tensor tensor)
    {
        string shape = string.Concat(tensor.Shape.Select(size => $"{size},"));
        string header = $"{{'descr': '<f4', 'fortran_order': False, 'shape': ({shape})}}";
        int headerStart = MagicAndVersion.Length + sizeof(ushort);
        int dataStart = (headerStart + header.Length + HeaderAlignment) / HeaderAlignment * HeaderAlignment;
        header = header.PadRight(dataStart - headerStart - 1) + "\n";

        byte[] file = new byte[dataStart + tensor.Values.Length * sizeof(float)];
        MagicAndVersion.CopyTo(file, 0);
        BinaryPrimitives.WriteUInt16LittleEndian(file.AsSpan(MagicAndVersion.Length), (ushort)header.Length);
        Encoding.ASCII.GetBytes(header, file.AsSpan(headerStart));
        for (int i = 0; i < tensor.Values.Length; i++)
        {
            BinaryPrimitives.WriteSingleLittleEndian(file.AsSpan(dataStart + i * sizeof(float)), tensor.Values[i]);
        }

        return file;
    }
}
