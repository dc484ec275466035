using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Outbatch;

/// <summary>The times and the cost of a valid plan. This is the one place that computes them, and it never rounds.</summary>
public sealed class Evaluation
{
    private Evaluation(Problem problem, Plan plan, ImmutableArray<JobTimes> jobs, ImmutableArray<BatchOutcome> batches, Totals totals) =>
        (Problem, Plan, Jobs, Batches, Totals) = (problem, plan, jobs, batches, totals);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The plan.</summary>
    public Plan Plan { get; }

    /// <summary>Each job's times, in the order of <see cref="Problem.Jobs"/>.</summary>
    public ImmutableArray<JobTimes> Jobs { get; }

    /// <summary>Each batch's return time and cost, in the order of <see cref="Plan.Batches"/>.</summary>
    public ImmutableArray<BatchOutcome> Batches { get; }

    /// <summary>The cost in its parts.</summary>
    public Totals Totals { get; }

    /// <summary>The whole cost.</summary>
    public decimal Objective => Totals.Objective;

    /// <summary>Every rule that the plan breaks; empty when it is valid.</summary>
    public static ImmutableArray<Violation> Check(Problem problem, Plan plan) => new PlanRules(problem, plan).Violations;

    /// <summary>Times and prices a plan.</summary>
    /// <exception cref="ArgumentException">The plan breaks a rule. <see cref="Check"/> lists them all.</exception>
    public static Evaluation Of(Problem problem, Plan plan)
    {
        var rules = new PlanRules(problem, plan);
        if (rules.Violations is [var first, ..]) throw new ArgumentException(first.Message, nameof(plan));

        var times = new JobTimes[problem.Jobs.Length];
        decimal completionTime = 0, lateCost = 0, inHouseCost = 0, outsourcingCost = 0, logisticsCost = 0;
        var listed = 0;

        foreach (var list in plan.InHouse)
        {
            var clock = rules.Machines[list.Machine].AvailableAt;
            for (var end = listed + list.Jobs.Length; listed < end; listed++)
            {
                var job = problem.Jobs[rules.Positions[listed]];
                var start = clock;
                clock += job.InHouseTime.GetValueOrDefault();
                inHouseCost += job.InHouseCost;
                Complete(rules.Positions[listed], start, clock);
            }
        }

        var batches = ImmutableArray.CreateBuilder<BatchOutcome>(plan.Batches.Length);
        foreach (var batch in plan.Batches)
        {
            var shop = rules.Subcontractors[batch.Subcontractor];
            var (back, quoted, end) = (shop.LogisticsTime, 0m, listed + batch.Jobs.Length);
            for (var member = listed; member < end; member++)
            {
                var quote = problem.Jobs[rules.Positions[member]].QuoteFrom(shop.Id).GetValueOrDefault();
                back += quote.Time;
                quoted += quote.Cost;
            }

            for (; listed < end; listed++) Complete(rules.Positions[listed], 0, back);
            outsourcingCost += quoted;
            logisticsCost += shop.LogisticsCost;
            batches.Add(new BatchOutcome(back, quoted + shop.LogisticsCost));
        }

        var totals = new Totals(
            Precision.Trim(completionTime),
            Precision.Trim(problem.TimeValue * completionTime),
            Precision.Trim(lateCost),
            Precision.Trim(inHouseCost),
            Precision.Trim(outsourcingCost),
            Precision.Trim(logisticsCost));
        return new Evaluation(problem, plan, ImmutableCollectionsMarshal.AsImmutableArray(times), batches.MoveToImmutable(), totals);

        void Complete(int position, decimal start, decimal completion)
        {
            var job = problem.Jobs[position];
            var tardiness = job.Due is { } due && completion > due ? completion - due : 0;
            times[position] = new JobTimes(start, completion, tardiness);
            completionTime += job.Weight * completion;
            if (tardiness != 0) lateCost += job.LateCost * tardiness;
        }
    }
}
