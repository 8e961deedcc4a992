namespace EdgeApnea.Lab;

/// <summary>One way to divide nights into those to learn from and those to be tested on.</summary>
internal sealed record Split<T>(string Name, IReadOnlyList<T> Training, IReadOnlyList<T> Test);

internal static class Folds
{
    /// <summary>
    /// Cross-validation in which every night is tested once and no person is ever on both sides. People are dealt
    /// out in the order of their first night, so a caller who sorts the nights by severity gets even folds.
    /// </summary>
    public static IReadOnlyList<Split<T>> ByPerson<T>(IReadOnlyList<T> nights, Func<T, string> person, int count)
    {
        Dictionary<string, int> foldOf = nights.Select(person).Distinct().Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index % count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, foldOf.Count);
        return
        [
            .. Enumerable.Range(0, count).Select(fold => new Split<T>(
                $"fold{fold + 1}",
                Training: [.. nights.Where(night => foldOf[person(night)] != fold)],
                Test: [.. nights.Where(night => foldOf[person(night)] == fold)])),
        ];
    }
}
