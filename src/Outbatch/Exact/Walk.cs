using System.Runtime.CompilerServices;

namespace Outbatch.Exact;

/// <summary>
/// The shortest paths through the jobs, in either direction. At each job a path skips it, so that it stays, or takes it into the
/// open batch; states that have lost more than the limit are dropped.
/// </summary>
internal sealed class Walk(StepCosts costs, Budget budget, bool backwards)
{
    private const long Dead = StepCosts.Dead;

    private Track[] tracks = [];
    private OpenBatch[] batches = [];
    private int[] order = [];
    private int[] active = [];
    private long[] closed = [];
    private int[] via = [];
    private int lanes;

    /// <summary>The network walked. Setting it prepares the next <see cref="Run"/>.</summary>
    public Network Network
    {
        get => field ?? throw new InvalidOperationException("The walk has no network yet.");
        set
        {
            (field, lanes) = (value, value.Lanes);
            tracks = backwards ? Array.ConvertAll(value.Tracks, track => track.Mirror(costs.Count)) : value.Tracks;
            order = [.. Enumerable.Range(0, tracks.Length)];
            Array.Sort(Array.ConvertAll(tracks, track => track.Opens.First), order);
            (batches, active, Useful) = (new OpenBatch[tracks.Length], new int[tracks.Length], new Window[tracks.Length]);
            (closed, via) = (new long[(costs.Count + 1) * lanes], new int[(costs.Count + 1) * lanes]);
        }
    }

    /// <summary>After a run against an opposite walk: for each track, the jobs at which it ended a batch of a path within the limit.</summary>
    public Window[] Useful { get; private set; } = [];

    /// <summary>The least loss over the first so many steps that leaves no batch open.</summary>
    public long Closed(int steps, int lane) => closed[(steps * lanes) + lane];

    /// <summary>The track whose batch gave <see cref="Closed"/>, or null when the last job was skipped.</summary>
    public Track? Via(int steps, int lane) => via[(steps * lanes) + lane] is >= 0 and var track ? tracks[track] : null;

    /// <summary>Walks all jobs.</summary>
    /// <param name="opposite">A finished walk in the other direction; states that it cannot complete within the limit are dropped.</param>
    /// <param name="observer">Shown each live track just before each free job.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Walk? opposite = null, ITrackObserver? observer = null)
    {
        var (count, limit, starts) = (costs.Count, costs.Limit, backwards ? Network.Ends : Network.Starts);
        for (var lane = 0; lane < lanes; lane++) closed[lane] = starts.Contains(lane) ? 0 : Dead;
        Array.Fill(Useful, Window.Empty);

        for (int step = 0, entered = 0, actives = 0; step < count; step++)
        {
            var (job, here, next) = (backwards ? count - 1 - step : step, step * lanes, (step + 1) * lanes);
            var (skip, work) = (costs.Skip[job], lanes);
            for (var lane = 0; lane < lanes; lane++)
            {
                var loss = closed[here + lane] + skip;
                closed[next + lane] = loss <= limit && loss + Rest(opposite, step, lane) <= limit ? loss : Dead;
                via[next + lane] = -1;
            }

            for (; entered < order.Length && tracks[order[entered]].Opens.First <= step; entered++) active[actives++] = order[entered];
            for (var slot = actives - 1; slot >= 0; slot--)
            {
                var index = active[slot];
                ref readonly var track = ref tracks[index];
                ref var batch = ref batches[index];
                var mayOpen = step <= track.Opens.Last;
                if (mayOpen && closed[here + track.From] <= limit) batch.Open(closed[here + track.From], track.Size);
                work += 2;
                if (batch.IsLive)
                {
                    var take = costs.Take(job, track.Size);
                    work += skip <= limit ? 8 + (batch.Losses.Length / 4) : 4;
                    if (observer is not null && skip != Dead) observer.Observe(job, index, track.Size, batch, take);
                    var loss = batch.Step(take, skip, track.Size, limit);
                    if (loss <= limit && step >= track.Closes.First && loss + Rest(opposite, step, track.To) <= limit)
                    {
                        if (opposite is not null) Useful[index] = Useful[index].Including(job);
                        if (loss < closed[next + track.To]) (closed[next + track.To], via[next + track.To]) = (loss, index);
                    }
                }

                if (step >= track.Closes.Last || !(mayOpen || batch.IsLive))
                {
                    batch.Release();
                    active[slot] = active[--actives];
                }
            }

            budget.Spend(work);
        }
    }

    private long Rest(Walk? opposite, int step, int lane) => opposite?.Closed(costs.Count - 1 - step, lane) ?? 0;
}

/// <summary>Looks at the states of a <see cref="Walk"/> as it goes.</summary>
internal interface ITrackObserver
{
    void Observe(int job, int track, int size, in OpenBatch batch, long take);
}
