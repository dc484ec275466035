using static Outbatch.Exact.FixedPoint;

namespace Outbatch.Exact;

/// <summary>A run of positions, both ends included.</summary>
internal readonly record struct Window(int First, int Last)
{
    public static Window Empty => new(int.MaxValue, -1);

    public bool IsEmpty => First > Last;

    public bool Contains(int position) => First <= position && position <= Last;

    public Window Including(int position) => new(Math.Min(First, position), Math.Max(Last, position));

    /// <summary>The same positions, counted from the other end.</summary>
    public Window Mirror(int count) => new(count - 1 - Last, count - 1 - First);
}

/// <summary>The batches of one size that a path may use.</summary>
/// <param name="Size">Their number of jobs.</param>
/// <param name="Opens">Where their first job may be.</param>
/// <param name="Closes">Where their last job may be.</param>
/// <param name="From">The lane that the path is in before such a batch.</param>
/// <param name="To">The lane that it is in afterwards.</param>
internal readonly record struct Track(int Size, Window Opens, Window Closes, int From = 0, int To = 0)
{
    public bool IsUsable => !Opens.IsEmpty && !Closes.IsEmpty && Closes.Last - Opens.First + 1 >= Size;

    public Track Mirror(int count) => new(Size, Closes.Mirror(count), Opens.Mirror(count), To, From);
}

/// <summary>
/// The batches that an optimal plan better than the incumbent can still use. A path through the jobs is in some lane between
/// batches; there is only one lane until the batches are counted.
/// </summary>
internal sealed class Network
{
    public Network(IEnumerable<Track> tracks, Window starts, Window ends)
    {
        Tracks = [.. tracks.Where(track => track.IsUsable).OrderBy(track => track.Opens.First)];
        (Starts, Ends) = (starts, ends);
    }

    /// <summary>The tracks, by their first opening.</summary>
    public Track[] Tracks { get; }

    /// <summary>The lanes that a path may start in.</summary>
    public Window Starts { get; }

    /// <summary>The lanes that a path may end in.</summary>
    public Window Ends { get; }

    public int Lanes => Math.Max(Starts.Last, Ends.Last) + 1;

    /// <summary>Every batch that no split would improve, and whose jobs lose no more than the slack against their rates.</summary>
    public static Network Of(Instance instance, Int128 fineSlack)
    {
        var (times, rates, count, timed) = (instance.QuotedTime, instance.Rates, instance.Batched, instance.Timed);
        var mustGo = Enumerable.Range(0, count).Where(job => !instance.IsFree(job)).ToArray();
        return new Network(Enumerable.Range(1, rates.LargestSize).Select(TrackOf), default, default);

        Track TrackOf(int size)
        {
            // Some job of the batch loses at most its share of the slack. The loss is convex in q, so those jobs are one run.
            var share = (fineSlack / size) + 1;
            var best = Bisection.First(0, count, job => rates.BestSize[job] >= size);
            var first = Bisection.First(0, best, job => Loss(job) <= share);
            var last = Bisection.First(best, count, job => Loss(job) > share) - 1;
            if (first > last) return new Track(size, Window.Empty, Window.Empty);

            // The batch holds every job between its ends that must go, so it cannot reach past `size` of them.
            var (before, after) = (MustGoBefore(first) - size, MustGoBefore(last + 1) + size - 1);
            var leader = Bisection.First(0, timed, job => BatchRates.MayLead(times[job], size, instance.LogisticsCost));
            var trailer = Bisection.First(0, count, job => BatchRates.MayTrail(times[job], size, instance.LogisticsCost));
            return new Track(
                size,
                new Window(Math.Max(leader, before < 0 ? 0 : mustGo[before] + 1), Math.Min(last, timed - 1)),
                new Window(Math.Max(trailer, first), after < mustGo.Length ? mustGo[after] - 1 : count - 1));

            Int128 Loss(int job) => Fine(times[job].Times(size)) + rates.FineShare[size] - rates.FineRate[job];
        }

        int MustGoBefore(int job) => Bisection.First(0, mustGo.Length, rank => mustGo[rank] >= job);
    }

    /// <summary>The same batches in a reduced instance.</summary>
    public Network After(Reduction reduction)
    {
        var tracks = Tracks.Where(track => track.Size <= reduction.Child.Rates.LargestSize);
        return new Network(tracks.Select(track => track with { Opens = Move(track.Opens), Closes = Move(track.Closes) }), Starts, Ends);

        Window Move(Window window) => new(reduction.Position[window.First], reduction.Position[window.Last + 1] - 1);
    }

    /// <summary>The same batches, in the paths that have between so many and so many. Lane k is "k batches so far".</summary>
    /// <param name="fewest">The fewest batches.</param>
    /// <param name="most">The most batches, or null for any number: the last lane then also takes all further ones.</param>
    public Network Counting(int fewest, int? most)
    {
        var top = most ?? fewest;
        var lanes = Enumerable.Range(0, most is null ? top + 1 : top);
        var tracks = lanes.SelectMany(lane => Tracks.Select(track => track with { From = lane, To = Math.Min(lane + 1, top) }));
        return new Network(tracks, default, new Window(fewest, top));
    }
}
