namespace Outbatch.Tests.Plans;

public class EvaluationTests
{
    [Fact]
    public void Every_field_of_a_problem_counts_in_its_cost()
    {
        var problem = new Problem(
            [
                new("a") { InHouseTime = 2, InHouseCost = 7, Weight = 3, Due = 2.5m, LateCost = 10 },
                new("b") { InHouseTime = 1.5m, Due = 4.5m, LateCost = 100 },
                new("c") { InHouseTime = 4, Due = -1, LateCost = 2 },
                new("d") { InHouseTime = 9, InHouseCost = 1000, Quotes = [new("near", 9, 999), new("far", 1, 20)] },
                new("e") { Weight = 0.5m, Due = 6, LateCost = 4, Quotes = [new("far", 2, 30.25m)] },
                new("f") { Quotes = [new("far", 0.5m, 5)] },
                new("g") { Quotes = [new("near", 1, 8)] },
            ],
            [new("near", 1, 10), new("far", 5, 40)],
            [new("lathe", AvailableAt: 1), new("mill")],
            timeValue: 2.5m);
        var plan = new Plan(
            [new("mill", ["c"]), new("lathe", ["a", "b"])],
            [new("far", ["e", "d"]), new("near", ["g"]), new("far", ["f"])]);

        var evaluation = Evaluation.Of(problem, plan);

        JobTimes[] times =
            [new(1, 3, 0.5m), new(3, 4.5m, 0), new(0, 4, 5), new(0, 8, 0), new(0, 8, 2), new(0, 5.5m, 0), new(0, 2, 0)];
        Assert.Equal(times, evaluation.Jobs);
        BatchOutcome[] batches = [new(5 + 2 + 1, 40 + 30.25m + 20), new(1 + 1, 10 + 8), new(5 + 0.5m, 40 + 5)];
        Assert.Equal(batches, evaluation.Batches);
        const decimal Completion = (3 * 3) + 4.5m + 4 + 8 + (0.5m * 8) + 5.5m + 2;
        var totals = new Totals(
            Completion, 2.5m * Completion, (10 * 0.5m) + (2 * 5) + (4 * 2), 7, 20 + 30.25m + 5 + 8, 40 + 10 + 40);
        Assert.Equal(totals, evaluation.Totals);
        Assert.Equal(92.5m + 23 + 7 + 63.25m + 90, evaluation.Objective);
    }

    [Fact]
    public void No_jobs_cost_nothing() => Assert.Equal(0, Evaluation.Of(new Problem([]), new Plan([], [])).Objective);

    [Fact]
    public void Cost_past_the_precision_of_a_double_stays_exact()
    {
        var problem = new Problem([new("a") { InHouseTime = 9_007_199_254_740_993m, InHouseCost = 0.000001m }]);

        Assert.Equal(9_007_199_254_740_993.000001m, Evaluation.Of(problem, new Plan([new("in-house", ["a"])], [])).Objective);
    }

    [Fact]
    public void Any_plan_costs_a_whole_number_of_cost_units()
    {
        var random = new Random(1);
        decimal[] steps = [0, 1, 0.25m, 0.1m, 6];
        for (var round = 0; round < 2000; round++)
        {
            string[] ids = [.. Enumerable.Range(0, random.Next(1, 4)).Select(index => $"j{index}")];
            var problem = new Problem(ids.Select(AnyJob), [new("s", Amount(), Amount())], [new("m", Amount())], Amount());
            var kept = random.Next(ids.Length + 1);
            var plan = new Plan([new("m", [.. ids[..kept]])], ids[kept..].Chunk(2).Select(batch => new Batch("s", [.. batch])));

            Assert.Equal(0, Evaluation.Of(problem, plan).Objective % problem.CostUnit);
        }

        decimal Amount() => random.Next(1, 13) * steps[random.Next(steps.Length)];

        Job AnyJob(string id) => new(id)
        {
            InHouseTime = Amount(),
            InHouseCost = Amount(),
            Weight = Amount(),
            Due = Amount() - Amount(),
            LateCost = Amount(),
            Quotes = [new("s", Amount(), Amount())],
        };
    }
}
