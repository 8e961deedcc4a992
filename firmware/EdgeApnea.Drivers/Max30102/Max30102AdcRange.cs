namespace EdgeApnea.Drivers;

/// <summary>The SPO2_ADC_RGE field: the photodiode's current at full scale.</summary>
public enum Max30102AdcRange
{
    Nanoamps2048 = 0,
    Nanoamps4096 = 1,
    Nanoamps8192 = 2,
    Nanoamps16384 = 3,
}
