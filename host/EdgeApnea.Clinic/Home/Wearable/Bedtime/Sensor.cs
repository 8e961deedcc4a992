using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>One of a wearable's sensors, as its wearer knows it.</summary>
/// <param name="Bit">In a <see cref="SensorReport"/>.</param>
/// <param name="Advice">For when it is poor.</param>
internal sealed record Sensor(int Bit, Spot Spot, string Name, string Advice)
{
    private static readonly Sensor Finger = new(
        SensorReport.Finger,
        Spot.Finger,
        "Finger clip",
        "Clip it on with its window on the pad of a warm finger, not the nail. Then keep your hand still.");

    public bool IsElectrode { get; private init; }

    /// <summary>Those of the montage in its order, then the finger's.</summary>
    public static IReadOnlyList<Sensor> AllOf(MontageChannel[] montage) =>
    [
        .. montage.Select((input, channel) => Of(input, 1 << channel) with { IsElectrode = !input.Role.IsBreathing() }),
        Finger,
    ];

    private static Sensor Of(MontageChannel input, int bit) => input.Role switch
    {
        ChannelRole.Airflow => new(
            bit,
            Spot.Nose,
            "Sensor under your nose",
            "Tape it to your upper lip, a tip under each nostril and one over your mouth, none touching the skin."),
        ChannelRole.NasalPressure => new(
            bit, Spot.Nose, "Tube in your nose", "Put a prong in each nostril, and check that the tube is not kinked."),
        ChannelRole.MaskFlow => new(
            bit, Spot.Nose, "Mask", "Put your mask on, start its machine, and check the sensor’s tube."),
        ChannelRole.Chest => new(
            bit, Spot.Chest, "Chest belt", "Fasten it snugly just under your armpits, and breathe as usual."),
        ChannelRole.Abdomen => new(
            bit, Spot.Belly, "Belly belt", "Fasten it snugly level with your navel, and breathe as usual."),
        ChannelRole.Eeg when IsStandard(input) => new(
            bit,
            Spot.Head,
            "Forehead and top of head",
            "Press the pad on your forehead down. On top, part the hair and fill the small cup with paste."),
        ChannelRole.Eog when IsStandard(input) => new(
            bit, Spot.Eyes, "Beside your eyes", "Press down the pad 1 cm from the outer corner of each eye."),
        ChannelRole.Ecg when IsStandard(input) => new(
            bit,
            Spot.Heart,
            "Heart pads",
            "Press down the pad under your right collarbone, and the one on your lower left ribs."),
        _ => new(
            bit,
            Spot.Elsewhere,
            $"Pads marked “{input.Label}”",
            "Press both down where you were shown, and check that their wires are plugged in."),
    };

    /// <summary>Where other leads go, only whoever set them up knows.</summary>
    private static bool IsStandard(MontageChannel input) =>
        Array.Exists(MontageChannel.DefaultMontage(), lead => (lead.Role, lead.Label) == (input.Role, input.Label));
}
