using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyVersion("1.0.0.0")]
[assembly: AssemblyNativeVersion("1.0.0.0")]

namespace EdgeApnea.Native;

/// <summary>
/// The C++ acquisition in the runtime image. No method waits for a frame, since a native call stops every managed
/// thread. Any change to these declarations or their order changes their checksum, and needs a new image.
/// </summary>
public static class Acquisition
{
    /// <summary>
    /// Takes the converter's bus and its data-ready interrupt, and starts the reader, held, and the watchdog. The
    /// data-ready pin must be an input already. False when ESP-IDF refuses, or there is no PSRAM.
    /// </summary>
    /// <exception cref="System.NotSupportedException">The image is a stock one.</exception>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern bool Open(int clock, int dataIn, int dataOut, int chipSelect, int dataReady, int clockHertz);

    /// <summary>One SPI transfer. False when the bus fails, or the reader is not held.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern bool Transfer(byte[] write, byte[] read, int readOffset, int count);

    /// <summary>Empties the ring, and lets the reader fill it. Frames are cut to the first so many channels.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern void Start(int frameLength, int channelCount);

    /// <summary>Keeps the reader off the bus. Frames that come meanwhile count as lost.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern void Hold();

    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern void Release();

    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern int CountWaiting();

    /// <summary>Stores the samples of the next run of frames, and returns when it ended, in microseconds.</summary>
    /// <param name="counts">Gets the frames lost before them, the frames stored, and the detached channels.</param>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern long Take(byte[] samples, int maxFrames, int[] counts);

    /// <param name="counts">Gets the frames since the start that were missed, corrupt, and had no room.</param>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern void CountLosses(int[] counts);

    /// <summary>The board restarts 35 s after the last call.</summary>
    [MethodImpl(MethodImplOptions.InternalCall)]
    public static extern void FeedWatchdog();
}
