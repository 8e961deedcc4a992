using EdgeApnea.Documents;
using static EdgeApnea.Clinic.Tests.TestHome;

namespace EdgeApnea.Clinic.Tests;

/// <summary>What somebody says of a night holds through a restore, and in the clinic that takes their file.</summary>
public sealed class OwnLabelTests : IDisposable
{
    private readonly TestClinic _home = Start();

    private (string, byte[]) ForClinic => ("n.zip", _home.Owner.Get("/doctor/nights.zip").Succeeded().Bytes);

    public void Dispose() => _home.Dispose();

    [Fact]
    public void A_label_that_is_said_to_be_no_treatment_is_none_and_oxygen_is_known_as_oxygen()
    {
        using var clinic = new TestClinic();
        _home.Add(Short(20), Short(21));
        _home.Owner.Post("/label", new { nights = 1, text = "CPAP was broken", treatment = "no" }).Succeeded();
        _home.Label("1", "CPAP was broken");
        _home.Label("2", "oxygen");

        clinic.Owner.Import(null, ForClinic);

        Assert.All([_home, clinic], server => Assert.Equal(
            [("CPAP was broken", TreatmentKind.None), ("oxygen (treatment)", TreatmentKind.Oxygen)],
            server.Nights().Select(night => (LabelOf(night), night.Assessment.Treatment!.Kind))));
    }

    [Fact]
    public void A_restore_does_not_undo_a_label_that_was_corrected_or_removed()
    {
        _home.Add(Short(20), Short(21));
        _home.Label("1", "CPAP");
        _home.Label("2", "wine");
        byte[] backup = _home.Owner.Get("/data/backup").Bytes;
        _home.Label("1", "no CPAP");
        _home.Label("2", "");

        Assert.Contains("and stays “no CPAP”", _home.Restore(backup));
        Assert.Equal(["no CPAP", ""], _home.Nights().Select(LabelOf));
    }

    [Fact]
    public void A_clinic_is_told_of_a_treatment_that_was_withdrawn()
    {
        using var clinic = new TestClinic();
        long patient = clinic.Owner.AddPatient();
        _home.Add(Short(20));
        _home.Label("1", "CPAP");
        clinic.Owner.Import(patient, ForClinic);
        _home.Label("1", "");

        Assert.Contains(
            "Warning: 20.csv came with no label, and stays “CPAP (treatment)”.",
            clinic.Owner.Import(patient, ForClinic));
    }

    [Fact]
    public void A_file_with_another_patient_s_night_is_neither_split_between_two_nor_labels_that_night()
    {
        using var clinic = new TestClinic();
        (long first, long second) = (clinic.Owner.AddPatient(), clinic.Owner.AddPatient("Somebody Else"));
        clinic.Owner.Import(first, Short(20));
        _home.Add(Short(20), Short(21));
        _home.Label("1 2", "CPAP");

        Assert.Contains("none was imported", clinic.Owner.Import(second, ForClinic).Single());
        clinic.Owner.Import(null, ForClinic);
        Assert.Equal(
            [(first, false), (null, true)],
            clinic.Nights().Select(night => (night.Patient?.Id, night.Assessment.IsOnTreatment)));
    }

    [Fact]
    public void A_restored_night_takes_the_place_and_the_label_of_its_piece()
    {
        var pieces = new MadePieces(_home.Scratch);
        (string, byte[]) Piece(string name, int from) => (name, File.ReadAllBytes(pieces.Ring(name, from, 600)));
        (string, byte[]) first = Piece("a.csv", 0);
        _home.Add(first, Piece("b.csv", 3600));
        byte[] backup = _home.Owner.Get("/data/backup").Bytes;
        _home.Owner.Post("/delete", new { nights = 1 }).Succeeded();
        _home.Add(first);
        _home.Label("2", "CPAP");

        _home.Restore(backup);

        NightRecord night = Assert.Single(_home.Nights());
        Assert.Equal(("b.csv", "CPAP (treatment)"), (night.Joined.Single(), LabelOf(night)));
    }

    [Fact]
    public void Labels_that_each_stand_on_one_night_all_reach_the_trend()
    {
        string[] labels = ["wine", "cold", "on my side", "travel"];
        _home.Add(Short(20), Short(21), Short(22), Short(23));
        foreach ((int index, string label) in labels.Index())
        {
            _home.Label($"{index + 1}", label);
        }

        List<NightRecord> nights = _home.Nights();
        Assert.Equal(labels, _home.Archive.Read(database => Person.TrendOf(database, nights[0].Patient!.Id, nights))
            .Nights.Select(night => night.Label?.Text));
    }

    private static string LabelOf(NightRecord night) =>
        night.Label() is { } label ? $"{label.Text}{(label.IsTreatment ? " (treatment)" : "")}" : "";
}
