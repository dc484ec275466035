namespace Outbatch.Tests.Solving;

public class SavingTests
{
    private static readonly Problem Problem = new(
        [
            new("long") { InHouseTime = 20, Quotes = [new("S", 1, 3)] },
            new("short") { InHouseTime = 2, Quotes = [new("S", 1, 50)] },
            new("pinned") { InHouseTime = 1, Quotes = [new("S", 1, 4)], Pin = Pin.Outsourced },
        ],
        [new("S", 2, 5)]);

    // "short" and "long" are done at 2 and 22. "pinned" must go: it is back at 3, for 4 and one trip.
    private const decimal Baseline = 2 + 22 + 3 + 4 + 5;

    [Theory]
    [InlineData("short", "long", 2 + 4 + 4 + 3 + 4 + 5)]
    [InlineData("long", "short", 20 + 4 + 4 + 50 + 4 + 5)]
    public void Saving_is_measured_against_sending_only_what_must_go(string kept, string sent, decimal cost) =>
        Assert.Equal(new Saving(Baseline, Baseline - cost, IsProven: true), Saving.Of(Evaluate(kept, sent), new Planner()));

    [Fact]
    public void Baseline_without_a_proof_says_so()
    {
        var evaluation = ScriptedSolver.KeepAll(Problem.WithJobs(Problem.Jobs[..2]));

        Assert.False(Saving.Of(evaluation, ScriptedSolver.Ending(StopReason.TimeLimit))?.IsProven);
    }

    [Fact]
    public void Problem_without_a_choice_has_no_saving() =>
        Assert.Null(Saving.Of(ScriptedSolver.KeepAll(new([new("a") { InHouseTime = 1 }])), new Planner()));

    [Fact]
    public void No_baseline_gives_no_saving() =>
        Assert.Null(Saving.Of(Evaluate("short", "long"), ScriptedSolver.WithoutPlan(StopReason.Proven)));

    private static Evaluation Evaluate(string kept, string sent) =>
        Evaluation.Of(Problem, new Plan([new("in-house", [kept])], [new("S", [sent, "pinned"])]));
}
