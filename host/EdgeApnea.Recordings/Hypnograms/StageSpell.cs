namespace EdgeApnea.Recordings;

/// <summary>A stretch of one stage, in seconds from the hypnogram's own start.</summary>
internal readonly record struct StageSpell(double Onset, double End, HypnogramStage Stage);
