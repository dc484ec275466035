using Outbatch.Milp;
using Outbatch.Tests.Oracles;
using static Outbatch.Tests.Milp.Examples;

namespace Outbatch.Tests.Milp;

[Collection(nameof(MilpMethod))]
public class OptimumTests
{
    public static TheoryData<string> Solvers => [.. MilpMethod.Solvers];

    public static TheoryData<string> Methods => [.. MilpMethod.All.Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_model_equals_enumeration_on_the_solver_that_it_picks(string method) =>
        RandomProblems.OneSubcontractor(mostJobs: 5).ForAll(80, problem => Agrees(problem, method, null, provenUpTo: 1e8m));

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Every_solver_finds_every_models_optimum_and_never_bounds_above_it(string solver)
    {
        foreach (var (index, method) in MilpMethod.All.Index())
        {
            RandomProblems.OneSubcontractor(mostJobs: 4)
                .ForAll(25, problem => Agrees(problem, method.Name, solver, provenUpTo: 1e4m), seed: 2 + (ulong)index);
        }
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Compact_model_equals_enumeration_in_a_shop_with_limits(string solver)
    {
        var infeasible = 0;
        RandomProblems.Shop().ForAll(150, problem => infeasible += Agrees(problem, "compact", solver, provenUpTo: 1e7m) ? 0 : 1);
        Assert.InRange(infeasible, 5, 75);
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    [InlineData("cbc")]
    public void Amounts_finer_than_a_solvers_tolerance_give_a_weaker_bound_and_no_proof(string solver)
    {
        var problem = Paper(3.000001m, 20, (30.333333m, 4.000007m, 9), (25.000001m, 6.666667m, 8), (2.5m, 7, 30));

        var rounded = MilpMethod.Mp3.Solve(problem, new() { MilpSolver = solver });

        var optimum = Enumeration.Optimum(problem).GetValueOrDefault();
        Assert.Equal((SolveStatus.Feasible, StopReason.Stalled), (rounded.Status, rounded.StopReason));
        Assert.InRange(rounded.LowerBound, optimum - 0.01m, optimum - 0.000001m);
        Assert.Equal(optimum, MilpMethod.Mp1.Solve(problem).LowerBound);
    }

    /// <summary>Demands a proof while no amount passes so many cost units, and the truth always. False without a plan.</summary>
    private static bool Agrees(Problem problem, string method, string? solver, decimal provenUpTo)
    {
        var result = Method(method).Solve(problem, new() { MilpSolver = solver });
        if (Enumeration.Optimum(problem) is not { } optimum)
        {
            Assert.Equal(SolveStatus.Infeasible, result.Status);
            return false;
        }

        var everything = problem.Jobs.Sum(job => job.InHouseCost + job.Quotes.Sum(quote => quote.Cost))
            + problem.Subcontractors.Sum(shop => shop.LogisticsCost + (problem.TimeValue * shop.LogisticsTime))
            + (problem.TimeValue * problem.Jobs.Sum(job => (job.InHouseTime ?? 0) + job.Quotes.Sum(quote => quote.Time)))
            + (problem.TimeValue * problem.Machines.Sum(machine => machine.AvailableAt));
        if (everything <= provenUpTo * problem.CostUnit)
            Assert.Equal((SolveStatus.Optimal, optimum), (result.Status, result.Objective));
        Assert.InRange(result.LowerBound, optimum - (everything / 100), optimum);
        Assert.InRange(result.Objective ?? -1, optimum, optimum + (everything / 100));
        return true;
    }
}
