namespace EdgeApnea.Analysis.Inference;

/// <summary>A model is absent, damaged, or of a format that this version does not know.</summary>
internal sealed class ModelException(string message, Exception? cause = null) : IOException(message, cause);
