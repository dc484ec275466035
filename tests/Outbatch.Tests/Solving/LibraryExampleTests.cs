using Outbatch.Tests.Cli;

namespace Outbatch.Tests.Solving;

public class LibraryExampleTests
{
    [Fact]
    public void Example_gives_what_its_comments_say()
    {
        // example
        var problem = new Problem(
            jobs:
            [
                new Job("shaft") { InHouseTime = 2, Quotes = [new Quote("CNC", Time: 1.5m, Cost: 90)] },
                new Job("housing") { InHouseTime = 14, Quotes = [new Quote("CNC", Time: 2, Cost: 60)] },
                new Job("flange") { InHouseTime = 12, Quotes = [new Quote("CNC", Time: 2.5m, Cost: 45)] },
                new Job("jig") { InHouseTime = 5 },
            ],
            subcontractors: [new Subcontractor("CNC", LogisticsTime: 3, LogisticsCost: 80)],
            timeValue: 12.5m);

        var result = new Planner().Solve(problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(10) });

        var status = result.Status; // Optimal
        var cost = result.Objective; // 485
        var made = result.Plan!.InHouse[0].Jobs; // shaft, jig
        var sent = result.Plan.Batches[0].Jobs; // housing and flange
        // example

        Assert.Equal((SolveStatus.Optimal, (12.5m * (2 + 7 + 7.5m + 7.5m)) + 60 + 45 + 80), (status, cost));
        Assert.Equal<string>(["shaft", "jig"], made);
        Assert.Equal(["flange", "housing"], sent.Order());
    }

    [Fact]
    public void Manual_shows_the_example_that_is_run()
    {
        var source = File.ReadAllText(Checkout.PathOf("tests/Outbatch.Tests/Solving/LibraryExampleTests.cs"));
        var example = source.Split("        // example\n")[1].Split('\n').Select(line => line == "" ? line : line[8..]);

        Assert.Contains(string.Join('\n', example), File.ReadAllText(Checkout.PathOf("docs/library.md")));
    }
}
