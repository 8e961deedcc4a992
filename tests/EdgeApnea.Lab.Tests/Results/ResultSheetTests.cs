using System.Text.Json.Nodes;
using EdgeApnea.Lab.Metrics;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Tests.Results;

public class ResultSheetTests
{
    private readonly ResultSheet _sheet = new("apnea");

    public ResultSheetTests() => _sheet.Add(new Table("Minutes", "Set", "Count", "Kappa", "Recall"))
        .Add("one", 12_345, new Estimate(0.71234, 0.6, 0.8), Cell.Percent(double.NaN));

    [Fact]
    public void Markdown_rounds_for_the_reader() => Assert.Equal(
        """
        # Results: apnea

        ## Minutes

        | Set | Count | Kappa | Recall |
        |---|---|---|---|
        | one | 12,345 | 0.712 (0.600 to 0.800) | NaN % |

        """,
        _sheet.ToMarkdown());

    [Fact]
    public void Json_keeps_every_digit()
    {
        using var scratch = new ScratchFolder();
        _sheet.Save(scratch.Root);
        Assert.Equal(
            """{"Set":"one","Count":12345,"Kappa":{"value":0.71234,"low":0.6,"high":0.8},"Recall":"NaN"}""",
            JsonNode.Parse(File.ReadAllText(scratch["apnea.json"]))!["tables"]![0]!["rows"]![0]!.ToJsonString());
    }
}
