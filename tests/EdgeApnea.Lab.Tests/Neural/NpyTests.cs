using System.Text;
using EdgeApnea.Analysis.Inference;
using EdgeApnea.Lab.Neural;

namespace EdgeApnea.Lab.Tests.Neural;

public class NpyTests
{
    [Fact]
    public void The_file_is_laid_out_as_NumPy_specifies()
    {
        string header = "{'descr': '<f4', 'fortran_order': False, 'shape': (2,1,)}".PadRight(117) + "\n";
        Assert.Equal(
            [0x93, .. "NUMPY"u8, 1, 0, 118, 0, .. Encoding.ASCII.GetBytes(header), 0, 0, 0x80, 0x3F, 0, 0, 0, 0xC0],
            Npy.Encode(new Tensor([1, -2], 2, 1)));
    }
}
