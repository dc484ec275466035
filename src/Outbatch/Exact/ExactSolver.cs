using System.Collections.Immutable;
using Outbatch.Search;

namespace Outbatch.Exact;

/// <summary>The exact method for identical machines and one subcontractor. docs/method.md has its proofs.</summary>
internal sealed class ExactSolver(Rules rules = Rules.All) : ISolver
{
    public const string MethodName = "exact";

    public string Name => MethodName;

    public ImmutableArray<Fault> Objections(Problem problem)
    {
        var faults = Coverage.Objections(problem, Name, Features.SeveralMachines | Features.BatchSizes);
        foreach (var machine in problem.Machines)
        {
            if (machine.AvailableAt == problem.Machines[0].AvailableAt) continue;
            var message = $"The {Name} method needs all machines to be free at the same time. Use the default method.";
            return faults.Add(new("availableAt", message)
            {
                Part = ProblemPart.Machine,
                Index = problem.Machines.IndexOf(machine),
                Id = machine.Id,
            });
        }

        return faults;
    }

    public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var watch = new Watch(options);
        if (Objections(problem) is [_, ..] faults) throw new ProblemException(faults);

        var scaling = new Scaling(problem);
        var budget = watch.BudgetAfterSetUp(problem, cancellation);
        var incumbent = new Incumbent(scaling.Start);
        if (incumbent.Cost == Wide.MaxValue) return SolveResult.Infeasible(Name, Conflicts.Of(problem), watch.Elapsed);

        var (fringe, reason) = (new Fringe(incumbent, OnBound), StopReason.Stalled);
        try
        {
            budget.Check();
            new BranchAndBound(incumbent, fringe, budget, rules).Run(scaling.Start);
        }
        catch (OperationCanceledException)
        {
            reason = watch.Reason(budget);
        }

        var evaluation = Evaluation.Of(problem, scaling.ToPlan(incumbent.Kept(problem.Jobs.Length)));
        return new SolveResult(Name, evaluation, scaling.ToMoney(fringe.Bound), reason, watch.Elapsed);

        // A bound that meets the cost ends the search by itself, which is quicker than an exception.
        void OnBound(Wide bound)
        {
            if (bound < incumbent.Cost) watch.Report(scaling.ToMoney(incumbent.Cost), scaling.ToMoney(bound));
        }
    }
}
