using Outbatch.Milp;
using static Outbatch.Tests.Milp.Examples;

namespace Outbatch.Tests.Milp;

[Collection(nameof(MilpMethod))]
public class RefusalTests
{
    private static readonly Problem Small = Scattered(4);
    private static readonly Problem TwoMachines = new(Small.Jobs, Small.Subcontractors, [new("A"), new("B")]);

    [Theory]
    [InlineData("mp1")]
    [InlineData("mp2")]
    [InlineData("mp3")]
    public void Papers_models_name_the_field_that_the_paper_lacks(string method) =>
        Assert.Equal(
            "machines", Assert.Single(Assert.Throws<ProblemException>(() => Method(method).Solve(TwoMachines)).Faults).Field);

    [Fact]
    public void Compact_model_refuses_weights() => Assert.Equal(
        "weight",
        Assert.Single(MilpMethod.Compact.Objections(Small.WithJobs(Small.Jobs.Select(job => job with { Weight = 2 })))).Field);

    [Theory]
    [InlineData("mp1", 101)]
    [InlineData("mp3", 101)]
    [InlineData("compact", 100_000)]
    public void Model_that_is_too_large_is_refused_with_advice(string method, int jobs) =>
        Assert.Contains("Use the default method", Assert.Single(Method(method).Objections(Scattered(jobs))).Message);

    [Fact]
    public void Planner_falls_to_the_compact_model_only_for_what_the_exact_method_lacks()
    {
        var planner = new Planner(MilpMethod.All.Reverse());

        var shop = planner.Solve(Benchmarks.Families.Make("shop", 25, 0));

        Assert.Equal(("exact", "compact", SolveStatus.Optimal), (planner.Solve(TwoMachines).Method, shop.Method, shop.Status));
    }

    [Fact]
    public void Unknown_solver_is_refused_with_the_known_ones() => Assert.Contains(
        "scip, cp-sat, highs, cbc",
        Assert.Throws<ArgumentException>(() => MilpMethod.Mp3.Solve(Small, new() { MilpSolver = "cplex" })).Message);
}
