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
        var run = new SearchRun(problem, new Watch(options), cancellation);
        run.Advance();
        return run.Result;
    }
}
