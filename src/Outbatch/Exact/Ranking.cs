namespace Outbatch.Exact;

/// <summary>Sorts by sorting only the distinct values, of which a shop has few, and keeps equal ones in their given order.</summary>
internal static class Ranking
{
    /// <summary>The distinct values, ascending, and the position of each given value among them.</summary>
    public static (Int128[] Distinct, int[] Ranks) Of(Int128[] values)
    {
        var arrivals = new Dictionary<Int128, int>();
        var ranks = new int[values.Length];
        for (var index = 0; index < values.Length; index++)
        {
            if (!arrivals.TryGetValue(values[index], out ranks[index])) arrivals.Add(values[index], ranks[index] = arrivals.Count);
        }

        var distinct = new Int128[arrivals.Count];
        arrivals.Keys.CopyTo(distinct, 0);
        Array.Sort(distinct);
        var rankOfArrival = new int[distinct.Length];
        for (var rank = 0; rank < distinct.Length; rank++) rankOfArrival[arrivals[distinct[rank]]] = rank;
        for (var index = 0; index < ranks.Length; index++) ranks[index] = rankOfArrival[ranks[index]];
        return (distinct, ranks);
    }

    /// <summary>The positions of the values, from the largest value to the smallest.</summary>
    public static int[] Descending(Int128[] values)
    {
        var (distinct, ranks) = Of(values);
        for (var index = 0; index < ranks.Length; index++) ranks[index] = distinct.Length - 1 - ranks[index];
        return Ascending(ranks, distinct.Length);
    }

    /// <summary>The positions of the ranks that are not negative, from the lowest rank to the highest.</summary>
    public static int[] Ascending(int[] ranks, int rankCount)
    {
        var next = new int[rankCount + 1];
        foreach (var rank in ranks)
        {
            if (rank >= 0) next[rank + 1]++;
        }

        for (var rank = 0; rank < rankCount; rank++) next[rank + 1] += next[rank];
        var positions = new int[next[rankCount]];
        for (var index = 0; index < ranks.Length; index++)
        {
            if (ranks[index] >= 0) positions[next[ranks[index]]++] = index;
        }

        return positions;
    }
}
