using Mono.Cecil;

namespace EdgeApnea.Portability.Tests;

public class RulebookTests
{
    private static readonly Finding[] Findings = Check(Builds.Unportable);

    public static TheoryData<string, string> Cases()
    {
        using var module = ModuleDefinition.ReadModule(Builds.Unportable);
        return
        [
            .. from rule in Rulebook.Rules
               from fixture in module.Types.Single(type => type.Name == rule.Name).NestedTypes
               select (rule.Name, fixture.Name),
        ];
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_case_is_refused_by_its_rule(string rule, string fixture) => Assert.Contains(
        Findings,
        finding => finding.Rule.Name == rule && finding.Member.Split('.').Take(2).SequenceEqual([rule, fixture]));

    [Fact]
    public void Every_rule_refuses_something() =>
        Assert.Equal(Rulebook.Rules.ToHashSet(), Findings.Select(finding => finding.Rule).ToHashSet());

    [Fact]
    public void No_rule_refuses_sound_code_or_the_case_of_another() =>
        Assert.All(Findings, finding => Assert.StartsWith(finding.Rule.Name + ".", finding.Member));

    [Fact]
    public void The_portable_firmware_passes() => Assert.Empty(Check(Builds.Firmware).Select(f => f.ToString()));

    private static Finding[] Check(string path)
    {
        using var build = NanoBuild.Open(path);
        return [.. Rulebook.Check(build.Sites)];
    }
}
