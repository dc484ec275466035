namespace Outbatch.Exact;

/// <summary>The parts of the search that are still open, each with its bound. The least of those bounds the whole problem.</summary>
/// <param name="incumbent">The plan to beat.</param>
/// <param name="onBound">Told the problem's bound whenever it may have risen.</param>
internal sealed class Frontier(Incumbent incumbent, Action<Int128> onBound)
{
    /// <summary>Past this many jobs in waiting nodes, the search goes depth first, which needs no more memory.</summary>
    private const long MostJobsHeld = 4_000_000;

    private readonly PriorityQueue<(Action Task, int Jobs), (Int128 Bound, long Age)> waiting = new();
    private readonly Stack<(Action Task, Int128 Bound, Int128 Least)> diving = new();
    private Int128 current;
    private long jobsHeld;
    private long added;

    /// <summary>No plan costs less than this.</summary>
    public Int128 Bound
    {
        get
        {
            var bound = Int128.Min(current, incumbent.Cost);
            if (waiting.TryPeek(out _, out var first)) bound = Int128.Min(bound, first.Bound);
            return diving.TryPeek(out var top) ? Int128.Min(bound, top.Least) : bound;
        }
    }

    /// <summary>Adds a part of the current task, which inherits its bound.</summary>
    public void Add(Action task, int jobs = 0)
    {
        if (jobsHeld < MostJobsHeld && diving.Count == 0)
        {
            jobsHeld += jobs;
            waiting.Enqueue((task, jobs), (current, -added++));
        }
        else
        {
            diving.Push((task, current, diving.TryPeek(out var top) ? Int128.Min(current, top.Least) : current));
        }
    }

    /// <summary>Ends the current task, and starts the most promising one; null when none can hold a better plan.</summary>
    public Action? Next()
    {
        while (diving.TryPop(out var deep))
        {
            current = deep.Bound;
            if (current < incumbent.Cost) return deep.Task;
        }

        if (waiting.TryDequeue(out var next, out var priority) && priority.Bound < incumbent.Cost)
        {
            (current, jobsHeld) = (priority.Bound, jobsHeld - next.Jobs);
            return next.Task;
        }

        current = incumbent.Cost;
        return null;
    }

    /// <summary>Records a bound on the current task, and says whether the task may still hold a better plan.</summary>
    public bool Raise(Int128 fineBound)
    {
        current = Int128.Max(current, FixedPoint.RoundUp(fineBound));
        onBound(Bound);
        return current < incumbent.Cost;
    }
}
