using EdgeApnea.Lab.Events;

namespace EdgeApnea.Lab.Tests.Events;

/// <summary>
/// Every night that has a laboratory's result, read once. Its tests run after all the others, because ML.NET forces
/// full garbage collections for each forest that a study grows, and those take minutes with these nights in memory.
/// </summary>
[CollectionDefinition(nameof(PublicNights), DisableParallelization = true)]
public sealed class PublicNights
{
    internal static Workspace Workspace => new(RealData.Find("."), "", Repository.Root, TextWriter.Null);

    internal static LabNight[] All => field ??= new Hospitals(Workspace).Read();
}
