namespace EdgeApnea.Protocol;

/// <summary>The layout of the messages that a bench uses.</summary>
internal static class ProbeFields
{
    public static void Write(FrameWriter writer, Inspection inspection)
    {
        writer.Put8(inspection.Values.Length);
        foreach (int value in inspection.Values)
        {
            writer.PutVarint(value);
        }

        writer.PutText(inspection.Problem);
    }

    public static Inspection ReadInspection(FieldReader reader)
    {
        int[] values = new int[reader.Get8()];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = reader.GetVarint();
        }

        return new Inspection(values, reader.GetText());
    }

    public static void Write(FrameWriter writer, ProbeSetup setup)
    {
        writer.Put8((int)setup.Input);
        writer.Put8(setup.Channels);
        writer.Put8((int)setup.Light);
        writer.Put16(setup.Microamps);
        writer.Put16(setup.Milliseconds);
    }

    public static ProbeSetup ReadSetup(FieldReader reader)
    {
        var setup = new ProbeSetup
        {
            Input = (ProbeInput)reader.Get8(),
            Channels = reader.Get8(),
            Light = (ProbeLight)reader.Get8(),
            Microamps = reader.Get16(),
            Milliseconds = reader.Get16(),
        };
        reader.Require(setup.Input <= ProbeInput.Impedance && setup.Channels is >= 1 and <= NightHeader.MaxChannels);
        reader.Require(setup.Light <= ProbeLight.Fast && setup.Microamps <= ProbeSetup.MostMicroamps);
        reader.Require(setup.Input != ProbeInput.None || setup.Light != ProbeLight.None);
        return setup;
    }

    public static void Write(FrameWriter writer, ProbeBlock block)
    {
        writer.PutFlag(block.IsRunning);
        writer.PutText(block.Problem);
        Write(writer, block.Frames);
        Write(writer, block.Light);
    }

    public static ProbeBlock ReadBlock(FieldReader reader) =>
        new(reader.GetFlag(), reader.GetText(), ReadRun(reader), ReadRun(reader));

    private static void Write(FrameWriter writer, SampleRun run)
    {
        writer.Put8(run.Channels);
        writer.Put32(run.Total);
        writer.Put32(run.First);
        writer.Put32(run.TimedSamples);
        writer.Put64(run.TimedMicroseconds);
        writer.Put8(run.Count);
        writer.PutBytes(run.Bytes, run.Bytes.Length);
    }

    private static SampleRun ReadRun(FieldReader reader)
    {
        var run = new SampleRun
        {
            Channels = reader.Get8(),
            Total = reader.Get32(),
            First = reader.Get32(),
            TimedSamples = reader.Get32(),
            TimedMicroseconds = reader.Get64(),
        };
        int count = reader.Get8();
        if (reader.Require(
            run.Channels <= NightHeader.MaxChannels && run.First >= 0 && run.Total >= 0
            && count <= run.Total - run.First))
        {
            run.Bytes = new byte[count * run.SampleBytes];
            reader.GetBytes(run.Bytes, run.Bytes.Length);
        }

        return run;
    }
}
