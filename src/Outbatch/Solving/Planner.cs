using System.Collections.Immutable;
using Outbatch.Exact;

namespace Outbatch;

/// <summary>The way to solve a problem: it hands each one to the first of its methods that can take it.</summary>
public sealed class Planner : ISolver
{
    internal const string Auto = "auto";

    private readonly ImmutableArray<ISolver> solvers;

    /// <summary>A planner with the library's own methods, and after them any that are given.</summary>
    public Planner(params IEnumerable<ISolver> moreSolvers)
    {
        solvers = [new ExactSolver(), .. moreSolvers];
        Methods = [Auto, .. solvers.Select(solver => solver.Name)];
        if (Methods.Distinct().Count() < Methods.Length)
            throw new ArgumentException($"Each method needs its own name, but they are: {string.Join(", ", Methods)}.", nameof(moreSolvers));
    }

    /// <inheritdoc/>
    public string Name => Auto;

    /// <summary>The names that <see cref="SolveOptions.Method"/> may have.</summary>
    public ImmutableArray<string> Methods { get; }

    /// <inheritdoc/>
    public ImmutableArray<Fault> Objections(Problem problem) => Choose(problem).Objections(problem);

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The options name a method that this planner does not have.</exception>
    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var method = options?.Method ?? Auto;
        var solver = method == Auto ? Choose(problem) : solvers.FirstOrDefault(solver => solver.Name == method);
        return solver?.Solve(problem, options, cancellation)
            ?? throw new ArgumentException($"\"{method}\" is not a method. Use one of: {string.Join(", ", Methods)}.", nameof(options));
    }

    // When none can take the problem, the first one says why.
    private ISolver Choose(Problem problem) => solvers.FirstOrDefault(solver => solver.Objections(problem).IsEmpty) ?? solvers[0];
}
