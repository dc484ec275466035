using System.Collections.Concurrent;

namespace Outbatch.Exact;

/// <summary>
/// Solves a problem again and again with one job on its other side. Each solve reuses the scaled and sorted instance, starts from
/// the plan with just that job moved, and builds no plan of its own. Identical jobs on one side share a solve.
/// </summary>
internal sealed class Switches
{
    private readonly Problem problem;
    private readonly Scaling scaling;
    private readonly ConcurrentDictionary<(Job Kind, bool Stays), LeastCost> known = [];

    /// <summary>
    /// Whether each job stays in the plan, and where it is in the scaled instance, by its position in the problem.
    /// </summary>
    private readonly bool[] stays;
    private readonly int[] scaled;

    public Switches(Evaluation evaluation)
    {
        (problem, scaling) = (evaluation.Problem, new Scaling(evaluation.Problem));
        (stays, scaled) = (new bool[problem.Jobs.Length], new int[problem.Jobs.Length]);
        foreach (var id in evaluation.Plan.InHouse.SelectMany(list => list.Jobs)) stays[problem.IndexOf(id)] = true;
        foreach (var (job, origin) in scaling.Start.Origin.Index()) scaled[scaling.PositionOf(origin)] = job;
    }

    /// <summary>The least cost with a free job on the other side.</summary>
    public LeastCost CostOfSwitching(Job job, SolveOptions options, CancellationToken cancellation)
    {
        var position = problem.IndexOf(job.Id);
        return known.GetOrAdd((job with { Id = "" }, stays[position]), _ => Solve(position, new Watch(options), cancellation));
    }

    private LeastCost Solve(int position, Watch watch, CancellationToken cancellation)
    {
        var sides = new Side[scaling.Start.Count];
        sides[scaled[position]] = stays[position] ? Side.Goes : Side.Stays;
        var instance = new Reduction(scaling.Start, sides).Child;
        var incumbent = new Incumbent(instance);
        if (incumbent.Cost == Wide.MaxValue) return new(null, IsProven: true);

        var kept = instance.AllFree();
        for (var job = 0; job < kept.Length; job++) kept[job] &= stays[scaling.PositionOf(instance.Origin[job])];
        incumbent.OfferNear(instance, kept, instance.KeepCost);
        var fringe = new Fringe(incumbent, _ => { });
        try
        {
            new BranchAndBound(incumbent, fringe, watch.BudgetAfterSetUp(problem, cancellation), Rules.All).Run(instance);
        }
        catch (OperationCanceledException)
        {
            // The bound says how far it got.
        }

        return new(scaling.ToMoney(incumbent.Cost), fringe.Bound == incumbent.Cost);
    }
}
