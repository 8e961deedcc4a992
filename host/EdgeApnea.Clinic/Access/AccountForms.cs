namespace EdgeApnea.Clinic;

/// <summary>The parts of the settings that concern accounts.</summary>
internal static class AccountForms
{
    public static void Map(RouteGroupBuilder settings)
    {
        settings.MapPost("/accounts", Taking((change, form) => Accounts.Add(
            change,
            new Actor(
                form.Required("name", "the full name"),
                form.Required("login", "a login"),
                form.IsTicked("signs"),
                form.IsTicked("administers")),
            form.Secret("password"))));
        settings.MapPost("/accounts/remove", Taking((change, form) =>
            Accounts.Remove(change, form.Required("login", "the login"))));
        settings.MapPost("/accounts/password", Taking((change, form) =>
        {
            change.Actor.RequireAdministrator();
            Accounts.SetPassword(change, form.Required("login", "the login"), form.Secret("password"));
        }));
        settings.MapPost("/password", Taking((change, form) => Accounts.SetPassword(
            change,
            Accounts.Verify(change.Database, change.Actor.Login ?? "", form.Secret("old"))?.Login
                ?? throw ClinicException.Forbidden("That is not your present password."),
            form.Secret("password"))));
    }

    public static Html List(List<Actor> accounts)
    {
        Html whose = Controls.Choice("Account", "login", accounts.Select(account => (account.Login!, account.InTrail)));
        return $"""
            <section class="card"><h2>Accounts</h2>
            {Controls.Table(
                accounts,
                ["Name", "Login", "Rights"],
                account => $"""
                    <td><bdi>{account.Name}</bdi></td><td>{account.Login}</td><td>{Accounts.Rights(account)}</td>
                    """,
                "There are none, so the audit trail can only name this computer’s user. Give each person an account.")}
            {Html.If(accounts.Count > 0, $"""
                <details><summary>Set somebody’s password</summary>
                {Controls.Form("/settings/accounts/password", $"{whose}{NewPassword()}<button>Set it</button>")}
                </details>
                <details><summary>Remove an account</summary>
                {Controls.Form("/settings/accounts/remove", $"""{whose}<button class="danger">Remove it</button>""")}
                </details>
                """)}
            </section>
            """;
    }

    public static Html New() => $"""
        <section class="card"><h2>New account</h2>
        {Controls.Form("/settings/accounts", $"""
            {Controls.Input("Full name, as on a report", "name", isRequired: true)}
            {Controls.Input("Login", "login", isRequired: true)}
            {NewPassword()}
            {Controls.Tick("signs", "A physician, who signs reports")}
            {Controls.Tick("administers", "An administrator, for accounts, backups and deletion")}
            <button class="primary">Add the account</button>
            """)}
        </section>
        """;

    public static Html? OwnPassword(Actor actor) => Html.If(actor.Login is not null, $"""
        <section class="card"><h2>Your password</h2>
        {Controls.Form("/settings/password", $"""
            <label>Present password <input type="password" name="old" required autocomplete="current-password"></label>
            {NewPassword()}
            <button>Change it, and log in again</button>
            """)}
        </section>
        """);

    private static Html NewPassword() => $"""
        <label>New password, of {Accounts.ShortestPassword} characters or more
        <input type="password" name="password" required autocomplete="new-password"></label>
        """;

    private static Delegate Taking(Action<Change, Form> work) => (Actor actor, Form form, Archive archive) =>
    {
        archive.Write(actor, change => work(change, form));
        return Reply.GoTo("/settings");
    };
}
