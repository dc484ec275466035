using System.Collections.Immutable;

namespace Outbatch.Tests.Solving;

/// <summary>A method that takes any problem and ends as a test tells it to.</summary>
internal sealed class ScriptedSolver(Func<Problem, SolveResult> script, string name = "scripted") : ISolver
{
    public string Name => name;

    public SolveOptions? LastOptions { get; private set; }

    /// <summary>Keeps every job on the first machine, in the order given.</summary>
    public static Evaluation KeepAll(Problem problem) =>
        Evaluation.Of(problem, new Plan([new(problem.Machines[0].Id, [.. problem.Jobs.Select(job => job.Id)])], []));

    public static ScriptedSolver Ending(StopReason reason, decimal bound = 0) =>
        new(problem => new SolveResult("scripted", KeepAll(problem), bound, reason, TimeSpan.FromSeconds(2)));

    public static ScriptedSolver WithoutPlan(StopReason reason) =>
        new(_ => new SolveResult("scripted", null, 0, reason, TimeSpan.Zero));

    public ImmutableArray<Fault> Objections(Problem problem) => [];

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        LastOptions = options;
        return script(problem);
    }
}
