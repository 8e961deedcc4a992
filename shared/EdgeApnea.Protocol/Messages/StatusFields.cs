namespace EdgeApnea.Protocol;

/// <summary>The layout of a <see cref="DeviceStatus"/>, and of the reports on the sensors and on a test.</summary>
internal static class StatusFields
{
    public static void Write(FrameWriter writer, DeviceStatus status)
    {
        writer.Put64(status.WallTicks);
        writer.Put16(status.BatteryMillivolts);
        writer.Put32(status.RecordingNight);
        writer.Put8((int)status.State);
        writer.PutFlag(status.IsOnUsbPower);
        writer.PutFlag(status.PollsSamples);
        writer.PutFlag(status.HasPasskey);
        writer.Put32(status.LostSamples);
        writer.PutText(status.SerialNumber);
        writer.PutText(status.FirmwareVersion);
        writer.PutText(status.Problem);
    }

    public static DeviceStatus ReadStatus(FieldReader reader)
    {
        var status = new DeviceStatus(reader.GetTicks(), reader.Get16(), reader.Get32());

        // The first firmware sends no more than that.
        if (reader.Remaining > 0)
        {
            status.State = (DeviceState)reader.Get8();
            status.IsOnUsbPower = reader.GetFlag();
            status.PollsSamples = reader.GetFlag();
            status.HasPasskey = reader.GetFlag();
            status.LostSamples = reader.Get32();
            status.SerialNumber = reader.GetText();
            status.FirmwareVersion = reader.GetText();
            status.Problem = reader.GetText();
        }

        return status;
    }

    public static void Write(FrameWriter writer, SensorReport report)
    {
        writer.Put32(report.Seconds);
        writer.Put16(report.Good);
        writer.Put16(report.Poor);
    }

    public static SensorReport ReadSensors(FieldReader reader)
    {
        var report = new SensorReport(reader.Get32(), reader.Get16(), reader.Get16());
        reader.Require((report.Good & report.Poor) == 0);
        return report;
    }

    public static void Write(FrameWriter writer, TestReport report)
    {
        writer.Put8((int)report.Kind);
        writer.Put16(report.DoneSeconds);
        writer.Put16(report.TotalSeconds);
        writer.PutFlag(report.Passed);
        writer.Put64(report.BusyMicroseconds);
        writer.Put64(report.LongestMicroseconds);
        writer.PutText(report.Problem);
    }

    public static TestReport ReadTest(FieldReader reader)
    {
        var report = new TestReport
        {
            Kind = (TestKind)reader.Get8(),
            DoneSeconds = reader.Get16(),
            TotalSeconds = reader.Get16(),
            Passed = reader.GetFlag(),
            BusyMicroseconds = reader.Get64(),
            LongestMicroseconds = reader.Get64(),
            Problem = reader.GetText(),
        };
        reader.Require(report.IsFinished || !report.Passed);
        return report;
    }
}
