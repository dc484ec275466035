using Outbatch.Search;

namespace Outbatch;

/// <summary>Runs the local search beside a method that can prove, and gives the better plan with the better bound.</summary>
internal sealed class Race(Problem problem, ISolver prover, SolveOptions? options, CancellationToken cancellation)
{
    /// <summary>The search has a good plan, and any proof of infeasibility, after this many rounds.</summary>
    private const int OpeningRounds = 2;

    /// <summary>A general solver looks at its clock only now and then, so it is told to end this much sooner.</summary>
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(0.1);

    private readonly Watch watch = new(options);

    private TimeSpan Left => watch.Options.LongestTime - watch.Elapsed;

    public SolveResult Run()
    {
        using var stopSearch = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var stopProver = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var search = new SearchRun(problem, watch, stopSearch.Token);
        search.Advance(OpeningRounds);
        if (search.Ending is not null || Left <= Margin)
        {
            search.Advance();
            return search.Result;
        }

        // On one thread they take turns, and the search has already had its turn unless it started from nothing.
        var isAlone = (watch.Options.Threads ?? Environment.ProcessorCount) == 1;
        var turn = watch.Options.StartingPlan is null ? Math.Min(0.3, watch.Options.LongestTime.TotalSeconds / 8) : 0;
        while (isAlone && search.Ending is null && watch.Elapsed.TotalSeconds < turn) search.Advance(1);

        var proving = Prove(stopProver.Token);
        if (!isAlone)
        {
            var searching = OnOwnThread(() => { search.Advance(); return search.Ending; });
            if (Task.WaitAny([proving, searching], CancellationToken.None) == 0 && IsDecisive(proving)) stopSearch.Cancel();
            searching.GetAwaiter().GetResult();
        }

        // Which of the two ends first differs from run to run. So that the plan does not, even a search with a proof waits.
        while (!proving.IsCompleted && search.Ending != StopReason.Gap && Left > TimeSpan.Zero
            && !cancellation.IsCancellationRequested)
        {
            Task.WaitAny([proving], 10, CancellationToken.None);
        }

        stopProver.Cancel();
        Task.WaitAny([proving], (int)Margin.TotalMilliseconds, CancellationToken.None);
        return Combine(search.Result, proving.IsCompletedSuccessfully ? proving.Result : null);
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static bool IsDecisive(Task<SolveResult> proving) =>
        proving.IsCompletedSuccessfully && proving.Result is { Plan: not null, StopReason: StopReason.Proven or StopReason.Gap };

    private Task<SolveResult> Prove(CancellationToken stop)
    {
        var time = TimeSpan.FromTicks(Math.Max(0, (Left - Margin).Ticks));
        var limits = watch.Options with { Method = prover.Name, TimeLimit = time, Progress = null, Threads = 1 };
        return OnOwnThread(() => prover.Solve(problem, limits, stop));
    }

    private SolveResult Combine(SolveResult found, SolveResult? proved)
    {
        // A bound above a real plan's cost shows that the prover went wrong.
        var bound = Math.Max(found.LowerBound, proved?.LowerBound <= found.Objective ? proved.LowerBound : 0);
        var best = proved?.Objective <= found.Objective ? proved : found;
        var reason = SolveProgress.GapBetween(best.Objective, bound) <= watch.Options.Gap ? StopReason.Gap
            : cancellation.IsCancellationRequested ? StopReason.Cancelled
            : Left <= Margin ? StopReason.TimeLimit
            : StopReason.Stalled;
        return new SolveResult(best.Method, best.Evaluation, bound, reason, watch.Elapsed) { MilpSolver = best.MilpSolver };
    }
}
