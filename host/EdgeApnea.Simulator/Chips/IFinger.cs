namespace EdgeApnea.Simulator;

/// <summary>What lies on the MAX30102.</summary>
internal interface IFinger
{
    /// <summary>The photodiode's current at a true time, in nanoamps for each milliamp through that LED.</summary>
    (double Red, double Infrared) Reflectance(long nanoseconds);
}
