using System;
using System.IO;
using EdgeApnea.Firmware;

namespace EdgeApnea.Esp32;

/// <summary>
/// Twelve hexadecimal digits, drawn at the first start. Managed code could get the chip's own address only from the
/// network library, which would tie the program to the few runtime images that match it.
/// </summary>
internal static class SerialNumber
{
    private const int Bytes = 6;

    public static string From(IStore store)
    {
        byte[] number = new byte[Bytes];
        new Random().NextBytes(number);
        try
        {
            byte[] saved = store.Load();
            if (saved.Length == Bytes)
            {
                number = saved;
            }
            else
            {
                store.Save(number);
            }
        }
        catch (IOException)
        {
            // The firmware meets the same failure when it loads its settings, and reports it.
        }

        string digits = "";
        foreach (int part in number)
        {
            digits += part.ToString("X2");
        }

        return digits;
    }
}
