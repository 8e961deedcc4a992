namespace EdgeApnea.Simulator;

/// <summary>A made-up person who acts out a script. It shows the system at work, not its accuracy.</summary>
internal sealed class SyntheticSleeper : ISleeper
{
    private readonly NightScript _script;
    private readonly Brain _brain;
    private readonly Heart _heart;

    public SyntheticSleeper(NightScript script, Chance chance)
    {
        _script = script;
        Vitals = new Vitals(script, chance.Fork());
        _brain = new Brain(chance.Fork());
        _heart = new Heart(Vitals, chance.Fork());
    }

    public int DurationSeconds => _script.DurationSeconds;

    public Vitals Vitals { get; }

    public void Draw(int second, BodySignals body)
    {
        _brain.Draw(second, _script.StageAt(second), Vitals.Aroused[second], body);
        _heart.Draw(second, body);
        body.Ratio.Fill(second, LightRatio.For(Vitals.Spo2Percent[second]));
        if (second >= _script.EegOff.From && second < _script.EegOff.To)
        {
            body.Eeg.Fill(second, float.NaN);
        }
    }
}
