using System.Collections.Immutable;

namespace Outbatch.Search;

/// <summary>Local search with a lower bound, for any problem. docs/search.md describes it.</summary>
internal sealed class SearchSolver : ISolver
{
    public const string MethodName = "search";

    public string Name => MethodName;

    public ImmutableArray<Fault> Objections(Problem problem) => [];

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var watch = new Watch(options);
        if (SmithsRule.Applies(problem) && SmithsRule.Best(problem) is var best)
            return new SolveResult(Name, best, best.Objective, StopReason.Proven, watch.Elapsed);

        var run = new SearchRun(problem, watch, cancellation);
        run.Advance();
        return run.Result;
    }
}
