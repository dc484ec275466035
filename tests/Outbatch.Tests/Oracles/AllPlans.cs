namespace Outbatch.Tests.Oracles;

/// <summary>The completion time and the spend of every valid plan of a tiny problem.</summary>
internal static class AllPlans
{
    public static HashSet<(decimal Time, decimal Cost)> Of(Problem problem)
    {
        var empty = new Plan(problem.Machines.Select(machine => new WorkList(machine.Id, [])), []);
        var plans = problem.Jobs.Aggregate<Job, IEnumerable<Plan>>(
            [empty], (partial, job) => partial.SelectMany(plan => With(plan, job)));
        return
        [
            .. from plan in plans
               where Evaluation.Check(problem, plan).IsEmpty
               let totals = Evaluation.Of(problem, plan).Totals
               select (totals.CompletionTime, totals.Objective - totals.TimeCost),
        ];
    }

    /// <summary>The plan with one more job: at any turn of a machine, in any batch, or in a new one.</summary>
    private static IEnumerable<Plan> With(Plan plan, Job job)
    {
        foreach (var list in plan.InHouse)
        {
            for (var turn = 0; turn <= list.Jobs.Length; turn++)
                yield return new(plan.InHouse.Replace(list, new(list.Machine, list.Jobs.Insert(turn, job.Id))), plan.Batches);
        }

        foreach (var batch in plan.Batches)
            yield return new(plan.InHouse, plan.Batches.Replace(batch, new(batch.Subcontractor, batch.Jobs.Add(job.Id))));
        foreach (var quote in job.Quotes) yield return new(plan.InHouse, plan.Batches.Add(new(quote.Subcontractor, [job.Id])));
    }
}
