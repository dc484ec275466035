using Outbatch.Exact;

namespace Outbatch.Search;

/// <summary>Iterated dynasearch: it shakes a stretch of a machine's jobs, descends again, and keeps the best order met.</summary>
/// <remarks>A stretch ends at the same time in any order, so the rest of the machine is not affected.</remarks>
internal sealed class Sequencing(Shop shop, Chance chance, Budget budget)
{
    private const int LongestStretch = 120;
    private const int LongestWalk = 20;
    private const int MostSwaps = 8;

    private readonly Dynasearch dynasearch = new(shop, budget);

    /// <summary>Descends on every machine, and then shakes until so much work is done.</summary>
    public void Run(Schedule schedule, long work)
    {
        var (lines, until) = (Array.FindAll(schedule.Lines, line => line.Count > 1), budget.Work + work);
        foreach (var line in lines)
        {
            while (budget.Work < until && dynasearch.Improve(line.Jobs, line.Start) is > 0 and var saving)
                schedule.Resequenced(saving);
        }

        while (lines.Length > 0 && budget.Work < until) Shake(schedule, lines[chance.Below(lines.Length)]);
    }

    private void Shake(Schedule schedule, Line line)
    {
        var length = line.Count <= LongestStretch ? line.Count : LongestStretch / 2;
        var first = Math.Clamp(chance.Below(line.Count) - (length / 2), 0, line.Count - length);
        var stretch = line.Jobs.Slice(first, length);
        var start = line.Start;
        foreach (var job in line.Jobs[..first]) start += shop.InHouseTime[job];

        var (walk, best) = (stretch.ToArray(), Cost(stretch, start));
        for (var left = 1 + chance.Below(LongestWalk); left > 0; left--)
        {
            for (var swaps = 2 + chance.Below(MostSwaps - 1); swaps > 0; swaps--)
            {
                var (a, b) = (chance.Below(length), chance.Below(length));
                (walk[a], walk[b]) = (walk[b], walk[a]);
            }

            Descend(walk, start);
            if (Cost(walk, start) is var cost && cost > best) continue;
            walk.CopyTo(stretch);
            schedule.Resequenced(best - cost);
            best = cost;
        }
    }

    private void Descend(int[] jobs, long start)
    {
        do
        {
            // Among neighbours that are on time either way, the earlier due time goes first. That costs nothing and makes room.
            var clock = start;
            for (var slot = 1; slot < jobs.Length; clock += shop.InHouseTime[jobs[slot++ - 1]])
            {
                if (shop.Urgency[jobs[slot]].Due >= shop.Urgency[jobs[slot - 1]].Due) continue;
                if (Cost([jobs[slot], jobs[slot - 1]], clock) <= Cost([jobs[slot - 1], jobs[slot]], clock))
                    (jobs[slot - 1], jobs[slot]) = (jobs[slot], jobs[slot - 1]);
            }
        }
        while (dynasearch.Improve(jobs, start) > 0);
    }

    private long Cost(ReadOnlySpan<int> jobs, long clock)
    {
        var cost = 0L;
        foreach (var job in jobs) cost += shop.Urgency[job].At(clock += shop.InHouseTime[job]);
        return cost;
    }
}
