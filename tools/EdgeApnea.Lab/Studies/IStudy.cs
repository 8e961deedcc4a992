using EdgeApnea.Lab.Cohorts;

namespace EdgeApnea.Lab.Studies;

/// <summary>A published method. docs/methods.md says where each departs from its paper.</summary>
internal interface IStudy
{
    /// <summary>The word that picks it on the command line.</summary>
    string Name { get; }

    /// <summary>How much signal each label stands for.</summary>
    int StretchSeconds { get; }

    string Citation { get; }

    /// <summary>The comparisons to make on the public data.</summary>
    IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick);

    /// <summary>Those that a researcher's recordings and labels allow.</summary>
    IEnumerable<Comparison> On(Cohort cohort, bool isQuick);

    /// <summary>Its features against the public data's own marks, where there are any.</summary>
    IEnumerable<BlandAltman> Checks(Workspace workspace) => [];
}
