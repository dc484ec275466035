using static Outbatch.Exact.FixedPoint;

namespace Outbatch.Exact;

/// <summary>
/// A batch's cost, shared out: in a batch of s, a job accounts for s·q + α2/s. The least of these over all s is its rate.
/// </summary>
internal sealed class BatchRates
{
    public BatchRates(Instance instance)
    {
        var (times, logisticsCost, batched) = (instance.QuotedTime, instance.LogisticsCost, instance.Batched);
        LargestSize = Math.Max(1, Bisection.First(1, batched + 1, size => !MayBeUsed(instance, size)) - 1);
        FineShare = new Wide[LargestSize + 1];
        for (var size = 1; size <= LargestSize; size++) FineShare[size] = Fine(logisticsCost) / size;

        BestSize = new int[batched];
        FineRate = new Wide[instance.Count];
        FineFloor = Fine(instance.Offset);
        for (int job = 0, size = 1; job < batched; job++)
        {
            // One more job in the batch adds q to each job's wait, and takes α2/(s(s + 1)) off its share.
            while (size < LargestSize && times[job] * (size * (size + 1L)) < logisticsCost) size++;
            BestSize[job] = size;
            FineRate[job] = Fine(times[job] * size) + FineShare[size];
            FineFloor += FineRate[job];
        }
    }

    /// <summary>No batch of an optimal plan is larger.</summary>
    public int LargestSize { get; }

    /// <summary>α2/s, by size.</summary>
    public Wide[] FineShare { get; }

    /// <summary>The size that gives each job its rate. It never falls from one job to the next.</summary>
    public int[] BestSize { get; }

    /// <summary>Each job's rate; 0 for one with a free ride.</summary>
    public Wide[] FineRate { get; }

    /// <summary>The instance's offset plus all rates: a bound on the cost of sending every job.</summary>
    public Wide FineFloor { get; }

    /// <summary>Whether a batch can start with a job of this time. If not, sending it alone would save more than a trip.</summary>
    public static bool MayLead(Wide time, int size, Wide logisticsCost) => time * (size - 1) <= logisticsCost;

    /// <summary>Whether a batch can end with a job of this time. If not, halving it would save more than a trip.</summary>
    public static bool MayTrail(Wide time, int size, Wide logisticsCost) => time * ((long)size * size / 2) <= logisticsCost;

    private static bool MayBeUsed(Instance instance, int size) =>
        instance.Timed is > 0 and var timed
        && MayLead(instance.QuotedTime[timed - 1], size, instance.LogisticsCost)
        && MayTrail(instance.QuotedTime[instance.Batched - 1], size, instance.LogisticsCost);
}
