using System.Collections.Immutable;
using Outbatch.Exact;

namespace Outbatch;

/// <summary>Says why each job of a plan is where it is, by forcing it to each of its other places and replanning.</summary>
public sealed class Explanation
{
    private Explanation(SolveResult result, ImmutableArray<JobExplanation> jobs) => (Result, Jobs) = (result, jobs);

    /// <summary>The plan that is explained.</summary>
    public SolveResult Result { get; }

    /// <summary>The jobs that were asked about. There are none without a plan.</summary>
    public ImmutableArray<JobExplanation> Jobs { get; }

    /// <summary>Explains a plan.</summary>
    /// <param name="result">The plan.</param>
    /// <param name="solver">Does the replanning.</param>
    /// <param name="jobIds">The jobs to explain; all when null.</param>
    /// <param name="options">The limits on all replanning together. Jobs that it does not reach have no figures.</param>
    /// <param name="cancellation">Ends the replanning early.</param>
    /// <exception cref="ArgumentException">An id is not one of the problem's.</exception>
    public static Explanation Of(
        SolveResult result,
        ISolver solver,
        IEnumerable<string>? jobIds = null,
        SolveOptions? options = null,
        CancellationToken cancellation = default)
    {
        if (result.Evaluation is not { Problem: var problem, Plan: var plan } evaluation) return new(result, []);
        Job[] jobs = [.. jobIds?.Distinct().Select(Find) ?? problem.Jobs];
        var sentTo = plan.Batches.SelectMany(batch => batch.Jobs.Select(id => (id, batch.Subcontractor))).ToDictionary();
        var switches = (from job in jobs from place in PlacesOf(job) where place != PlaceOf(job) select (job, place)).ToArray();

        var (allowance, costs) = (new Allowance(options, cancellation), new LeastCost[switches.Length]);
        var exact = result.Method == ExactSolver.MethodName ? new Switches(evaluation) : null;
        allowance.Note(result);
        allowance.Run(switches.Length, (index, left) =>
        {
            var ((job, place), limits) = (switches[index], allowance.Next(left, plan));
            costs[index] = exact?.CostOfSwitching(job, limits, cancellation)
                ?? LeastCost.Of(solver.Solve(Pinned(problem, job, place), limits, cancellation));
        });

        var found = switches.Zip(costs).ToLookup(pair => pair.First.job.Id, pair => (pair.First.place, pair.Second));
        return new(result, [.. jobs.Select(Explain)]);

        JobExplanation Explain(Job job) =>
            Compare(job, PlaceOf(job), found[job.Id].Append((PlaceOf(job), LeastCost.Of(result))).ToDictionary());

        Job Find(string id) => problem.IndexOf(id) is >= 0 and var index
            ? problem.Jobs[index]
            : throw new ArgumentException($"\"{id}\" is not a job of the problem.", nameof(jobIds));

        Pin PlaceOf(Job job) => sentTo.TryGetValue(job.Id, out var subcontractor) ? Pin.To(subcontractor) : Pin.InHouse;
    }

    private static IEnumerable<Pin> PlacesOf(Job job) => job.Quotes
        .Where(quote => job.Pin.Allows(quote.Subcontractor))
        .Select(quote => Pin.To(quote.Subcontractor))
        .Concat(job.MayStay ? [Pin.InHouse] : []);

    private static Problem Pinned(Problem problem, Job job, Pin place) =>
        problem.WithJobs(problem.Jobs.SetItem(problem.IndexOf(job.Id), job with { Pin = place }));

    // A quote's price is paid once in every plan that takes it, so it moves the least cost at its place one for one.
    private static JobExplanation Compare(Job job, Pin planned, Dictionary<Pin, LeastCost> costs)
    {
        var otherSide = planned == Pin.InHouse ? Besides(Pin.InHouse) : At(Pin.InHouse);
        var quotes =
            from quote in job.Quotes
            let place = Pin.To(quote.Subcontractor)
            let rest = At(place) - quote.Cost
            select new QuoteExplanation(quote, Trim(At(Pin.InHouse) - rest), Trim(Besides(place) - rest));
        var isProven = costs.Count == 1 || costs.Values.All(cost => cost.IsProven);
        return new(job, planned.Subcontractor, Trim(otherSide - At(planned)), [.. quotes], isProven);

        decimal? At(Pin place) => costs.GetValueOrDefault(place).Cost;

        decimal? Besides(Pin place) => costs.Where(other => other.Key != place).Min(other => other.Value.Cost);

        static decimal? Trim(decimal? amount) => amount is { } value ? Precision.Trim(value) : null;
    }
}
