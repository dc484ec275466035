using Outbatch.Search;

namespace Outbatch;

/// <summary>Runs the local search beside a method that can prove, and gives the better plan with the better bound.</summary>
internal static class Race
{
    /// <summary>The search has a good plan, and any proof of infeasibility, after this many rounds.</summary>
    private const int OpeningRounds = 2;

    /// <summary>A general solver looks at its clock only now and then, so it is told to end this much sooner.</summary>
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(0.1);

    public static SolveResult Run(Problem problem, ISolver prover, SolveOptions? options, CancellationToken cancellation)
    {
        using var stopSearch = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var stopProver = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var watch = new Watch(options);
        var search = new SearchRun(problem, watch, stopSearch.Token);
        search.Advance(OpeningRounds);

        // On one thread they take turns.
        var isAlone = (watch.Options.Threads ?? Environment.ProcessorCount) == 1;
        while (isAlone && search.Ending is null && watch.Elapsed < watch.Options.LongestTime / 8 && watch.Elapsed.TotalSeconds < 0.5) search.Advance(1);
        if (search.Ending is not null || Left() <= Margin) return Finish(search);

        var (proverOptions, token) = (watch.Options with { Method = prover.Name, TimeLimit = Left() - Margin, Progress = null, Threads = 1 }, stopProver.Token);
        var proving = Task.Factory.StartNew(() => prover.Solve(problem, proverOptions, token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!isAlone)
        {
            var searching = Task.Factory.StartNew(() => search.Advance(), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            if (Task.WaitAny([proving, searching], CancellationToken.None) == 0 && IsDecisive(proving)) stopSearch.Cancel();
            searching.GetAwaiter().GetResult();
        }

        // The prover's plan is the same in every run and the search's is not, so even a search that has its proof waits for it.
        while (!proving.IsCompleted && search.Ending != StopReason.Gap && Left() > TimeSpan.Zero && !cancellation.IsCancellationRequested)
            Task.WaitAny([proving], 10, CancellationToken.None);
        stopProver.Cancel();
        Task.WaitAny([proving], (int)Margin.TotalMilliseconds, CancellationToken.None);

        var found = search.Result;
        var reason = cancellation.IsCancellationRequested ? StopReason.Cancelled : Left() <= Margin ? StopReason.TimeLimit : StopReason.Stalled;
        return Combine(found, proving.IsCompletedSuccessfully ? proving.Result : null, reason, watch);

        TimeSpan Left() => watch.Options.LongestTime - watch.Elapsed;
    }

    private static SolveResult Finish(SearchRun search)
    {
        search.Advance();
        return search.Result;
    }

    private static bool IsDecisive(Task<SolveResult> proving) =>
        proving.IsCompletedSuccessfully && proving.Result is { Plan: not null, StopReason: StopReason.Proven or StopReason.Gap };

    private static SolveResult Combine(SolveResult found, SolveResult? proved, StopReason reason, Watch watch)
    {
        // A bound above a real plan's cost shows that the prover went wrong.
        var bound = proved is null || proved.LowerBound > found.Objective ? found.LowerBound : Math.Max(found.LowerBound, proved.LowerBound);
        var best = proved?.Objective <= found.Objective ? proved! : found;
        if (SolveProgress.GapBetween(best.Objective, bound) <= watch.Options.Gap) reason = StopReason.Gap;
        return new SolveResult(best.Method, best.Evaluation, bound, reason, watch.Elapsed) { MilpSolver = best.MilpSolver };
    }
}
