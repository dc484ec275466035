using System.Collections.Immutable;
using System.Diagnostics;

namespace Outbatch.Exact;

/// <summary>The exact method for one machine and one subcontractor.</summary>
internal sealed class ExactSolver : ISolver
{
    public string Name => "exact";

    public ImmutableArray<Fault> Objections(Problem problem) => Coverage.Objections(problem, Name, Features.None);

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var started = Stopwatch.GetTimestamp();
        if (Objections(problem) is [_, ..] faults) throw new ProblemException(faults);
        var kept = problem.Jobs.Where(job => job.MayStay).OrderBy(job => job.InHouseTime).Select(job => job.Id);
        var sent = problem.Jobs.Where(job => !job.MayStay).Select(job => new Batch(job.Quotes[0].Subcontractor, [job.Id]));
        var plan = new Plan([new WorkList(problem.Machines[0].Id, [.. kept])], sent);
        return new SolveResult(Name, Evaluation.Of(problem, plan), 0, StopReason.Stalled, Stopwatch.GetElapsedTime(started));
    }
}
