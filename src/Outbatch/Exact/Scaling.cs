using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Outbatch.Exact;

/// <summary>Turns a problem into an <see cref="Instance"/>, and a choice of jobs back into a plan.</summary>
internal sealed class Scaling
{
    private readonly Problem problem;

    /// <summary>The position in the problem of each job of <see cref="Whole"/>.</summary>
    private readonly int[] positions;

    public Scaling(Problem problem)
    {
        this.problem = problem;
        var (jobs, count) = (problem.Jobs, problem.Jobs.Length);
        var shop = problem.Subcontractors.FirstOrDefault();
        var (trip, available) = (TimeUnits(shop?.LogisticsTime ?? 0), TimeUnits(problem.Machines[0].AvailableAt));

        var (quoted, inHouse, keepCost) = (new Int128[count], new Int128[count], new Int128[count]);
        var (sides, offset) = (new Side[count], Int128.Zero);
        for (var index = 0; index < count; index++)
        {
            var job = jobs[index];
            var quote = job.MayGo ? job.Quotes[0] : default;
            var goCost = Units(quote.Cost) + trip;
            quoted[index] = TimeUnits(quote.Time);
            inHouse[index] = TimeUnits(job.InHouseTime ?? 0);
            keepCost[index] = Units(job.InHouseCost) + available - goCost;
            sides[index] = !job.MayGo ? Side.Stays : job.MayStay ? Side.Open : Side.Goes;
            offset += goCost;
        }

        var (levelTime, level) = Ranking.Of(inHouse);
        positions = Ranking.Descending(quoted);
        Whole = new Instance
        {
            Origin = [.. Enumerable.Range(0, count)],
            QuotedTime = InOrder(quoted),
            KeepCost = InOrder(keepCost),
            Level = InOrder(level),
            LevelTime = levelTime,
            LogisticsCost = Units(shop?.LogisticsCost ?? 0),
            Offset = offset,
        };
        Start = sides.AsSpan().ContainsAnyExcept(Side.Open) ? new Reduction(Whole, InOrder(sides)).Child : Whole;
    }

    /// <summary>Every job, as if it were free.</summary>
    public Instance Whole { get; }

    /// <summary>What is left to decide once pins and missing values have fixed their jobs.</summary>
    public Instance Start { get; }

    public decimal ToMoney(Int128 units) => (decimal)units * problem.CostUnit;

    /// <summary>The best plan that keeps exactly the given jobs of <see cref="Whole"/>.</summary>
    public Plan ToPlan(bool[] kept)
    {
        var sequence = Array.ConvertAll(Array.FindAll(Whole.FreeJobs, job => kept[job]), job => positions[job]);
        var sent = new int[kept.Length - sequence.Length];
        for (int job = 0, next = 0; job < kept.Length; job++)
        {
            if (!kept[job]) sent[next++] = positions[job];
        }

        var (cuts, batches) = (new BatchCuts(sent.Length), new List<Batch>());
        cuts.Solve(Whole, kept);
        foreach (var run in cuts.Batches())
        {
            // Within a batch the order means nothing, so keep the user's.
            sent.AsSpan(run).Sort();
            batches.Add(new Batch(problem.Subcontractors[0].Id, IdsOf(sent.AsSpan(run))));
        }

        return new Plan([new WorkList(problem.Machines[0].Id, IdsOf(sequence))], batches);
    }

    private ImmutableArray<string> IdsOf(ReadOnlySpan<int> jobs)
    {
        var ids = new string[jobs.Length];
        for (var index = 0; index < ids.Length; index++) ids[index] = problem.Jobs[jobs[index]].Id;
        return ImmutableCollectionsMarshal.AsImmutableArray(ids);
    }

    private Int128 Units(decimal money) => (Int128)(money == 0 || problem.CostUnit == 1 ? money : money / problem.CostUnit);

    private Int128 TimeUnits(decimal time) => Units(time * problem.TimeValue);

    private T[] InOrder<T>(T[] values)
    {
        var ordered = new T[values.Length];
        for (var job = 0; job < ordered.Length; job++) ordered[job] = values[positions[job]];
        return ordered;
    }
}
