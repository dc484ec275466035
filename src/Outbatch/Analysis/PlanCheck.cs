using System.Collections.Immutable;

namespace Outbatch;

/// <summary>Someone's own plan, held against the rules and against the best plan.</summary>
public sealed class PlanCheck
{
    private PlanCheck(ImmutableArray<Violation> violations, Evaluation? evaluation, SolveResult best) =>
        (Violations, Evaluation, Best) = (violations, evaluation, best);

    /// <summary>Every rule that the plan breaks.</summary>
    public ImmutableArray<Violation> Violations { get; }

    /// <summary>The plan's times and costs; null when it breaks a rule.</summary>
    public Evaluation? Evaluation { get; }

    /// <summary>The best plan that is known, which may be the checked one.</summary>
    public SolveResult Best { get; }

    /// <summary>How much less the best plan costs; null when the checked one breaks a rule.</summary>
    public decimal? PossibleSaving => Evaluation?.Objective - Best.Objective is { } amount ? Precision.Trim(amount) : null;

    /// <summary>Checks a plan, and solves its problem.</summary>
    public static PlanCheck Of(
        Problem problem, Plan plan, ISolver solver, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var violations = Evaluation.Check(problem, plan);
        var own = violations.IsEmpty ? Evaluation.Of(problem, plan) : null;
        var best = solver.Solve(problem, (options ?? new()) with { StartingPlan = plan }, cancellation);
        if (own is not null && !(best.Objective <= own.Objective))
            best = new SolveResult(best.Method, own, best.LowerBound, best.StopReason, best.Elapsed);
        return new PlanCheck(violations, own, best);
    }
}
