namespace Outbatch.Tests.Solving;

public class SolveResultTests
{
    private static readonly Evaluation CostsTen = ScriptedSolver.KeepAll(new Problem([new("a") { InHouseTime = 10 }]));

    [Fact]
    public void Bound_that_meets_the_cost_is_a_proof_however_the_search_ended()
    {
        var result = Result(CostsTen, 10, StopReason.TimeLimit);

        Assert.Equal((SolveStatus.Optimal, StopReason.Proven, 0d), (result.Status, result.StopReason, result.Gap));
    }

    [Fact]
    public void Bound_below_the_cost_leaves_a_gap()
    {
        var result = Result(CostsTen, 7.5m, StopReason.Gap);

        Assert.Equal((SolveStatus.Feasible, StopReason.Gap, 0.25), (result.Status, result.StopReason, result.Gap));
    }

    [Fact]
    public void Proof_cannot_be_claimed_without_the_bound() =>
        Assert.Throws<ArgumentException>(() => Result(CostsTen, 9.999999m, StopReason.Proven));

    [Fact]
    public void Bound_cannot_be_above_the_cost() =>
        Assert.Throws<ArgumentException>(() => Result(CostsTen, 10.000001m, StopReason.Stalled));

    [Theory]
    [InlineData(StopReason.Proven, SolveStatus.Infeasible)]
    [InlineData(StopReason.Cancelled, SolveStatus.Unknown)]
    public void No_plan_has_no_cost_and_no_gap(StopReason reason, SolveStatus status)
    {
        var result = Result(null, 0, reason);

        Assert.Equal((status, null, null), (result.Status, result.Objective, result.Gap));
    }

    [Fact]
    public void Plan_that_costs_nothing_has_no_gap() =>
        Assert.Equal(0, Result(ScriptedSolver.KeepAll(new Problem([])), 0, StopReason.Stalled).Gap);

    [Theory]
    [InlineData(-0.1)]
    [InlineData(1.1)]
    [InlineData(double.NaN)]
    public void Gap_outside_0_to_1_is_refused(double gap) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new SolveOptions { Gap = gap });

    private static SolveResult Result(Evaluation? evaluation, decimal bound, StopReason reason) =>
        new("test", evaluation, bound, reason, TimeSpan.Zero);
}
