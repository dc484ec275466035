using System.Collections.Immutable;

namespace Outbatch.Exact;

/// <summary>The best choice of jobs to keep that has been seen, in any node.</summary>
internal sealed class Incumbent
{
    private readonly BatchCuts cuts;
    private ImmutableStack<int[]> staying = [];

    /// <summary>Starts from keeping every job that may stay.</summary>
    public Incumbent(Instance instance)
    {
        cuts = new BatchCuts(instance.Count);
        Offer(instance, instance.AllFree());
    }

    /// <summary>What the choice costs at most; its best batches may cost less than the ones it was offered with.</summary>
    public Wide Cost { get; private set; } = Wide.MaxValue;

    /// <summary>How much a plan may lose against a bound and still be better. Negative when none can be.</summary>
    public Wide FineSlack(Wide fineBound) => FixedPoint.Fine(Cost - 1) - fineBound;

    /// <summary>Offers a choice with its best batches.</summary>
    public void Offer(Instance instance, ReadOnlySpan<bool> kept) =>
        Offer(instance, kept, instance.CostOfKeeping(kept) + cuts.Solve(instance, kept));

    /// <summary>Offers a choice whose cost is known.</summary>
    public void Offer(Instance instance, ReadOnlySpan<bool> kept, Wide cost)
    {
        if (cost >= Cost) return;
        var origins = new List<int>();
        foreach (var job in instance.FreeJobs)
        {
            if (kept[job]) origins.Add(instance.Origin[job]);
        }

        (Cost, staying) = (cost, instance.Staying.Push([.. origins]));
    }

    /// <summary>Whether each job stays, by its origin.</summary>
    public bool[] Kept(int count)
    {
        var kept = new bool[count];
        foreach (var origins in staying)
        {
            foreach (var origin in origins) kept[origin] = true;
        }

        return kept;
    }
}
