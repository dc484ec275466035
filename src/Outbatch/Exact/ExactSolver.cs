using System.Collections.Immutable;
using System.Diagnostics;

namespace Outbatch.Exact;

/// <summary>The exact method for one machine and one subcontractor. docs/method.md has its proofs.</summary>
internal sealed class ExactSolver(Rules rules = Rules.All) : ISolver
{
    /// <summary>Building and evaluating the plan takes up to this many times as long as scaling the problem did.</summary>
    private const double FinishingFactor = 2;

    /// <summary>Below this many jobs, finishing takes no time to speak of, and scaling is slow only while the code is cold.</summary>
    private const int FewJobs = 20_000;

    public string Name => "exact";

    public ImmutableArray<Fault> Objections(Problem problem) => Coverage.Objections(problem, Name, Features.None);

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var started = Stopwatch.GetTimestamp();
        options ??= new SolveOptions();
        if (Objections(problem) is [_, ..] faults) throw new ProblemException(faults);

        var scaling = new Scaling(problem);
        var reserve = problem.Jobs.Length < FewJobs ? TimeSpan.Zero : Stopwatch.GetElapsedTime(started) * (1 + FinishingFactor);
        var budget = new Budget(started, options.TimeLimit - reserve, cancellation);
        var incumbent = new Incumbent(scaling.Start);

        var (reported, isCloseEnough) = (TimeSpan.Zero, false);
        var frontier = new Frontier(incumbent, OnBound);
        var reason = StopReason.Stalled;
        try
        {
            budget.Check();
            new BranchAndBound(incumbent, frontier, budget, rules).Run(scaling.Start);
        }
        catch (OperationCanceledException)
        {
            reason = isCloseEnough ? StopReason.Gap : budget.Reason;
        }

        var evaluation = Evaluation.Of(problem, scaling.ToPlan(incumbent.Kept(problem.Jobs.Length)));
        return new SolveResult(Name, evaluation, scaling.ToMoney(frontier.Bound), reason, budget.Elapsed);

        void OnBound(Wide bound)
        {
            if (options.Progress is { } progress && budget.Elapsed - reported > TimeSpan.FromSeconds(0.05))
                progress.Report(new SolveProgress(reported = budget.Elapsed, scaling.ToMoney(incumbent.Cost), scaling.ToMoney(bound)));
            isCloseEnough = options.Gap > 0 && (double)(incumbent.Cost - bound) <= options.Gap * (double)incumbent.Cost;
            if (isCloseEnough) throw new OperationCanceledException();
        }
    }
}
