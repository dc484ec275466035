using System.Text.Json.Nodes;
using Outbatch.Tests.Files;

namespace Outbatch.Tests.Cli;

public class FormatsPageTests
{
    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/formats.md")).ReplaceLineEndings("\n");

    [Fact]
    public void The_json_problem_gives_the_plan_shown() =>
        Assert.Equal(Timeless(Block("json", 1)), Timeless(Run.Solve(Block("json", 0), "--format json").Output));

    [Fact]
    public void The_table_gives_the_plan_shown()
    {
        const string Options = "--logistics-time 3 --logistics-cost 80 --time-value 12.5";

        var run = Run.Solve(Block("csv", 0), $"{Options} --format json");

        Assert.Contains(Options, Page);
        Assert.Equal(Timeless(Block("json", 1).Replace("CNC", "subcontractor")), Timeless(run.Output));
    }

    [Fact]
    public void The_bad_table_gives_the_faults_shown() =>
        Assert.Equal(Block("text", 0).TrimEnd().Split('\n'), Reading.Faults(() => Reading.Csv(Block("csv", 1))));

    private static string Block(string language, int index) => Page.Split($"```{language}\n")[index + 1].Split("```")[0];

    private static string Timeless(string plan)
    {
        var fields = JsonNode.Parse(plan)!.AsObject();
        Assert.True(fields.Remove("solveSeconds"));
        return fields.ToJsonString();
    }
}
