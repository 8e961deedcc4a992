namespace EdgeApnea.Clinic;

internal static class DeletionForm
{
    /// <summary>Nothing, for somebody who may not delete.</summary>
    /// <param name="besides">What goes with it.</param>
    public static Html? Of(Actor actor, string action, string what, string besides, Html? warning = null) =>
        Html.If(actor.Administers, $"""
            <details><summary>Delete this {what}</summary>
            {Controls.Form(action, $"""
                <p>This deletes the {what} for good, with {besides}. Backups and devices keep their copies.</p>
                {warning}
                {Confirmation()}
                <button class="danger">Delete for good</button>
                """)}
            </details>
            """);

    public static Html Confirmation() =>
        Controls.Tick("confirmed", "I understand that this cannot be undone", isRequired: true);

    public static void RequireConfirmed(Form form)
    {
        if (!form.IsTicked("confirmed"))
        {
            throw new ClinicException("Nothing was deleted. Tick the box to confirm.");
        }
    }
}
