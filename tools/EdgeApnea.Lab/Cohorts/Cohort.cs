using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>What a scorer saw of the breathing in a stretch.</summary>
internal enum Breathing
{
    None,
    Hypopnea,
    Obstructive,
    Central,
    Mixed,

    /// <summary>An event whose kind was not noted.</summary>
    Apnea,
}

/// <summary>A scored stretch, whose length is the study's. Null is what was not scored.</summary>
internal sealed record Scored(double StartSeconds, Breathing? Breathing, SleepStage? Stage);

/// <param name="Group">A class of people, such as a severity; empty where there is none.</param>
internal sealed record Member(string Path, string Person, string Group, Scored[] Stretches);

/// <summary>Recordings with their labels: a public set, or a researcher's own.</summary>
internal sealed record Cohort(string Name, Member[] Members);
