// nanoFramework.System.Device.Adc 1.1.24
namespace System.Device.Adc;

public abstract class AdcControllerBase
{
    public abstract AdcChannel OpenChannel(int channelNumber);
}

public class AdcController : AdcControllerBase
{
    public extern override AdcChannel OpenChannel(int channelNumber);
}

public abstract class AdcChannelBase
{
    public abstract int ReadValue();
}

public class AdcChannel : AdcChannelBase
{
    public extern override int ReadValue();
}
