// nanoFramework.Runtime.Native 1.7.11
namespace nanoFramework.Runtime.Native;

public enum RebootOption { NormalReboot = 0 }

public class Power
{
    public static extern void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot);
}

public static class Rtc
{
    public static extern bool SetSystemTime(global::System.DateTime time);
}
