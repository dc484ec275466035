using System.Collections.Immutable;
using Outbatch.Exact;
using Outbatch.Search;

namespace Outbatch.Subsets;

/// <summary>
/// Proves any small problem, by dynamic programming over sets of jobs. It assumes no order on the machines or among the batches.
/// Each stage gives one more machine, or batch, or all of a subcontractor's batches, a part of each set.
/// </summary>
internal sealed class SubsetSolver : ISolver
{
    private const int MostJobs = 18;
    private const double MostSteps = 2.5e9;

    public string Name => "subsets";

    /// <summary>About how many steps a problem takes at worst.</summary>
    public static double Steps(Problem problem)
    {
        var jobs = problem.Jobs.Length;
        var stages = problem.Machines.Length - 1 + problem.Subcontractors.Sum(shop => (double)(BatchLimit(problem, shop) ?? 1));
        return jobs > MostJobs
            ? double.PositiveInfinity
            : (stages * Math.Pow(3, jobs)) + (30.0 * jobs * (stages + 1) * (1 << jobs));
    }

    public ImmutableArray<Fault> Objections(Problem problem) => Steps(problem) <= MostSteps
        ? []
        : [new(
            "jobs",
            $"The {Name} method tries every set of jobs, and {problem.Jobs.Length} are too many. Use the default method.")];

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var watch = new Watch(options);
        if (Objections(problem) is [_, ..] faults) throw new ProblemException(faults);
        var budget = watch.BudgetAfterSetUp(problem, cancellation);
        try
        {
            if (Best(problem, budget) is not var (layout, cost))
                return SolveResult.Infeasible(Name, Conflicts.Of(problem), watch.Elapsed);
            return new SolveResult(Name, Evaluation.Of(problem, layout.ToPlan(problem)), cost, StopReason.Proven, watch.Elapsed);
        }
        catch (OperationCanceledException)
        {
            return new SolveResult(Name, null, 0, budget.Reason, watch.Elapsed);
        }
    }

    /// <summary>The number of batches allowed, unless the jobs could never fill more.</summary>
    private static int? BatchLimit(Problem problem, Subcontractor shop) =>
        shop.MaxBatches < problem.Jobs.Length / shop.MinBatchSize ? shop.MaxBatches : null;

    private static (Layout Layout, decimal Cost)? Best(Problem problem, Budget budget)
    {
        var costs = new SetCosts(problem, budget);
        var lines = problem.Machines.Select(costs.OnMachine).ToArray();
        var best = new Wide[1 << problem.Jobs.Length];
        best.AsSpan(1).Fill(SetCosts.Impossible);

        var stages = new List<(int Site, bool Repeats, int[] Parts)>();
        foreach (var (machine, line) in lines.Index())
            stages.Add((~machine, false, Share(best, line.Costs, repeats: false, budget)));
        foreach (var (site, shop) in problem.Subcontractors.Index())
        {
            var (batch, limit) = (costs.InBatch(shop), BatchLimit(problem, shop));
            for (var stage = 0; stage < (limit ?? 1); stage++)
                stages.Add((site, limit is null, Share(best, batch, limit is null, budget)));
        }

        if (best[^1] >= SetCosts.Impossible) return null;
        var orders = Array.ConvertAll(lines, _ => Array.Empty<int>());
        var batches = new List<(int, int[])>();
        var rest = best.Length - 1;
        foreach (var (site, repeats, parts) in Enumerable.Reverse(stages))
        {
            for (var part = parts[rest]; part != 0; rest ^= part, part = repeats ? parts[rest] : 0)
            {
                if (site < 0) orders[~site] = SetCosts.Order(part, lines[~site].Last);
                else batches.Add((site, [.. SetCosts.Members(part)]));
            }
        }

        return (new Layout(orders, [.. batches]), (decimal)best[^1] * problem.CostUnit);
    }

    /// <summary>
    /// Lets each set give a part to a new place, or any number of parts; returns the part that each set gives last.
    /// </summary>
    private static int[] Share(Wide[] best, Wide[] place, bool repeats, Budget budget)
    {
        var (before, parts) = (repeats ? best : [.. best], new int[best.Length]);
        var reachable = 0;
        for (var set = 0; set < best.Length; set++) reachable |= repeats || before[set] < SetCosts.Impossible ? set : 0;
        for (var part = 1; part < best.Length; part++)
        {
            if (place[part] >= SetCosts.Impossible) continue;
            var others = reachable & ~part;
            budget.Spend(2L << int.PopCount(others));
            for (var rest = others; ; rest = (rest - 1) & others)
            {
                var cost = before[rest] + place[part];
                if (cost < best[rest | part]) (best[rest | part], parts[rest | part]) = (cost, part);
                if (rest == 0) break;
            }
        }

        return parts;
    }
}
