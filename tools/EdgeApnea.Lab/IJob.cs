using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab;

/// <summary>Something that the product learns from data, and that the Lab therefore trains and measures.</summary>
internal interface IJob
{
    /// <summary>The word that picks this job on the command line.</summary>
    string Name { get; }

    /// <summary>Trains on all the data, and puts the models that ship in their place in the checkout.</summary>
    void Train(Workspace workspace);

    /// <summary>Measures every published figure of this job, training whatever models the splits need.</summary>
    void Evaluate(Workspace workspace, ResultSheet results);
}
