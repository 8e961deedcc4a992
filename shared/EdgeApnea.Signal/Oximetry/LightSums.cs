namespace EdgeApnea.Signal;

/// <summary>Sums over a stretch of red and infrared: of the light itself, and of its pulse.</summary>
internal sealed class LightSums
{
    public long Count;
    public long Red;
    public long Infrared;
    public long RedPulse;
    public long InfraredPulse;
    public long RedSquares;
    public long InfraredSquares;
    public long Products;

    // Each pulse less its mean, which takes out a steady drift of the light.
    public long RedEnergy => RedSquares - RedPulse * RedPulse / Count;

    public long InfraredEnergy => InfraredSquares - InfraredPulse * InfraredPulse / Count;

    public long SharedEnergy => Products - RedPulse * InfraredPulse / Count;

    public void Clear() =>
        Count = Red = Infrared = RedPulse = InfraredPulse = RedSquares = InfraredSquares = Products = 0;

    public void Add(int red, int infrared, long redPulse, long infraredPulse)
    {
        Count++;
        Red += red;
        Infrared += infrared;
        RedPulse += redPulse;
        InfraredPulse += infraredPulse;
        RedSquares += redPulse * redPulse;
        InfraredSquares += infraredPulse * infraredPulse;
        Products += redPulse * infraredPulse;
    }

    public void Add(LightSums other)
    {
        Count += other.Count;
        Red += other.Red;
        Infrared += other.Infrared;
        RedPulse += other.RedPulse;
        InfraredPulse += other.InfraredPulse;
        RedSquares += other.RedSquares;
        InfraredSquares += other.InfraredSquares;
        Products += other.Products;
    }
}
