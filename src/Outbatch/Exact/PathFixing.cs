using System.Runtime.InteropServices;

namespace Outbatch.Exact;

/// <summary>
/// Walks both ways to find the best path through each move. A job's side, or a stretch of a track, is ruled out when even that
/// path loses more than the limit.
/// </summary>
internal sealed class PathFixing : ITrackObserver
{
    private readonly StepCosts costs;
    private readonly Memory memory;
    private readonly long[] bestSkip;
    private readonly long[] bestTake;

    private PathFixing(StepCosts costs, Memory memory)
    {
        (this.costs, this.memory) = (costs, memory);
        (bestSkip, bestTake) = (new long[costs.Count], new long[costs.Count]);
        Array.Fill(bestSkip, StepCosts.Dead);
        Array.Fill(bestTake, StepCosts.Dead);
    }

    /// <summary>Decides what jobs it can, and returns the narrower network; null when no path is within the limit.</summary>
    public static Network? Apply(Network network, StepCosts costs, Side[] sides, Budget budget)
    {
        var forwards = new Walk(costs, budget, backwards: false) { Network = network };
        var backwards = new Walk(costs, budget, backwards: true) { Network = network };
        var memory = new Memory(network.Tracks.Length);
        var fixing = new PathFixing(costs, memory);
        forwards.Run();
        if (Enumerable.Range(network.Ends.First, network.Ends.Last - network.Ends.First + 1).All(lane => forwards.Closed(costs.Count, lane) > costs.Limit)) return null;
        backwards.Run(forwards, memory);
        forwards.Run(backwards, fixing);

        for (var job = memory.ForgottenUpTo + 1; job < costs.Count; job++)
        {
            if (costs.Skip[job] == StepCosts.Dead) continue;
            var skip = fixing.bestSkip[job];
            for (var lane = 0; lane < network.Lanes; lane++)
                skip = Math.Min(skip, forwards.Closed(job, lane) + costs.Skip[job] + backwards.Closed(costs.Count - 1 - job, lane));
            if (skip > costs.Limit) sides[job] = Side.Goes;
            else if (fixing.bestTake[job] > costs.Limit) sides[job] = Side.Stays;
        }

        var tracks = network.Tracks.Select((track, index) => track with { Opens = backwards.Useful[index], Closes = forwards.Useful[index] });
        return new Network(tracks, network.Starts, network.Ends);
    }

    /// <summary>Joins the jobs of the batch before this one with those after it.</summary>
    public void Observe(int job, int track, int size, in OpenBatch batch, long take)
    {
        var after = memory.Recall(job, track, out var low);
        bestTake[job] = Math.Min(bestTake[job], Join(batch, after, size - 1 - low) + take);
        bestSkip[job] = Math.Min(bestSkip[job], Join(batch, after, size - low) + costs.Skip[job]);
    }

    /// <summary>The least before[f] + after[g] with f + g = jobs.</summary>
    private static long Join(in OpenBatch batch, ReadOnlySpan<long> after, int jobs)
    {
        var before = batch.Losses;
        var (least, sum) = (StepCosts.Dead, jobs - batch.Low);
        for (int index = Math.Max(0, sum - after.Length + 1), last = Math.Min(before.Length - 1, sum); index <= last; index++)
            least = Math.Min(least, before[index] + batch.Pending + after[sum - index]);
        return least;
    }

    /// <summary>The backward walk's states at each free job, stacked by track so that the forward walk meets them in order.</summary>
    private sealed class Memory(int tracks) : ITrackObserver
    {
        private const int MostCells = 1 << 23;

        private readonly List<long> cells = [];
        private readonly List<(int Job, int Low, int Start, int Length, int Below)> entries = [(int.MaxValue, 0, 0, 0, 0)];
        private readonly int[] top = new int[tracks];

        /// <summary>The last job whose states did not all fit. Neither it nor any before it can be decided.</summary>
        public int ForgottenUpTo { get; private set; } = -1;

        public void Observe(int job, int track, int size, in OpenBatch batch, long take)
        {
            if (cells.Count + (2 * entries.Count) > MostCells)
            {
                ForgottenUpTo = Math.Max(ForgottenUpTo, job);
                return;
            }

            entries.Add((job, batch.Low, cells.Count, batch.Losses.Length, top[track]));
            top[track] = entries.Count - 1;
            foreach (var loss in batch.Losses) cells.Add(loss + batch.Pending);
        }

        public ReadOnlySpan<long> Recall(int job, int track, out int low)
        {
            while (entries[top[track]].Job < job) top[track] = entries[top[track]].Below;
            var entry = entries[top[track]];
            low = entry.Low;
            return entry.Job == job ? CollectionsMarshal.AsSpan(cells).Slice(entry.Start, entry.Length) : [];
        }
    }
}
