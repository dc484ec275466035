namespace Outbatch.Tests.Solving;

public class PlannerTests
{
    private static readonly Problem Plain = new([new("a") { InHouseTime = 1 }]);

    private static readonly Problem Everything = new(
        [new("a") { InHouseTime = 1 }, new("b") { InHouseTime = 1, Weight = 2, Due = 1, LateCost = 3 }],
        [new("near", 1, 1) { MaxBatchSize = 4 }, new("far", 1, 1) { MaxBatches = 2 }],
        [new("lathe"), new("mill")]);

    private readonly Planner planner = new(ScriptedSolver.Ending(StopReason.Stalled));

    [Fact]
    public void Auto_takes_the_first_method_that_models_the_problem()
    {
        Assert.Equal("exact", planner.Solve(Plain).Method);
        Assert.Equal("scripted", planner.Solve(Everything).Method);
    }

    [Fact]
    public void Named_method_is_used() => Assert.Equal("scripted", planner.Solve(Plain, new() { Method = "scripted" }).Method);

    [Fact]
    public void Named_method_refuses_what_it_would_ignore() =>
        Assert.Throws<ProblemException>(() => planner.Solve(Everything, new() { Method = "exact" }));

    [Fact]
    public void Unknown_method_is_refused_with_the_known_ones() =>
        Assert.Contains("exact", Assert.Throws<ArgumentException>(() => planner.Solve(Plain, new() { Method = "x" })).Message);

    [Fact]
    public void Two_methods_cannot_share_a_name() =>
        Assert.Throws<ArgumentException>(() => new Planner(new ScriptedSolver(problem => planner.Solve(problem), "exact")));

    [Theory]
    [InlineData(Features.SeveralMachines, "machines", null)]
    [InlineData(Features.SeveralSubcontractors, "subcontractors", null)]
    [InlineData(Features.BatchSizes, "maxBatchSize", "near")]
    [InlineData(Features.BatchCounts, "maxBatches", "far")]
    [InlineData(Features.Weights, "weight", "b")]
    [InlineData(Features.LateCosts, "lateCost", "b")]
    public void Method_objects_to_just_the_feature_that_it_lacks(Features lacking, string field, string? id)
    {
        var fault = Assert.Single(Coverage.Objections(Everything, "test", ~lacking));

        Assert.Equal((field, id), (fault.Field, fault.Id));
    }

    [Fact]
    public void Due_time_that_costs_nothing_to_miss_needs_no_feature() =>
        Assert.Empty(Coverage.Objections(new Problem([new("a") { InHouseTime = 2, Due = 1 }]), "test", Features.None));
}
