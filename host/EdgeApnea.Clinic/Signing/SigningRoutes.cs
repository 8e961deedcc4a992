namespace EdgeApnea.Clinic;

/// <summary>What signing.js asks for. Each is answered with the night's new revision.</summary>
internal static class SigningRoutes
{
    public static void Map(RouteGroupBuilder night)
    {
        night.MapPost("/interpretation", Save);
        night.MapPost("/signature", Sign);
        night.MapPost("/discard", (long id, Actor actor, Form form, Signatures signatures) =>
            signatures.DiscardDraft(actor, id, form.Number("revision", "the revision")));
    }

    /// <summary>The name that signs, once its owner has confirmed their review.</summary>
    public static string Signer(Actor actor, Form form, Signatures signatures) => form.IsTicked("reviewed")
        ? signatures.NameOfSigner(actor, form.Optional("physician", "the physician’s name"))
        : throw new ClinicException(
            "A home test counts only when you have reviewed its signals. Tick the box if you have.");

    private static int Save(long id, Actor actor, Form form, Archive archive, Signatures signatures) => archive.Write(
        actor with { Signs = signatures.MaySign(actor) },
        change => ReportVersions.Amend(
            change, id, form.Number("revision", "the revision"), before => AssessmentForm.Read(form, before)));

    private static int Sign(long id, Actor actor, Form form, Archive archive, Signatures signatures)
    {
        string physician = Signer(actor, form, signatures);
        int revision = Save(id, actor, form, archive, signatures);
        signatures.Sign(actor, id, revision, physician);
        return revision + 1;
    }
}
