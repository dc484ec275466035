using System.Collections.Immutable;

namespace Outbatch;

/// <summary>Matches a plan's ids with its problem, and finds every rule that it breaks.</summary>
internal sealed class PlanRules
{
    private readonly Problem problem;
    private readonly bool[] planned;
    private readonly List<int> positions;
    private readonly List<Violation> violations = [];

    public PlanRules(Problem problem, Plan plan)
    {
        this.problem = problem;
        planned = new bool[problem.Jobs.Length];
        positions = new List<int>(planned.Length);
        Machines = problem.Machines.ToDictionary(machine => machine.Id);
        Subcontractors = problem.Subcontractors.ToDictionary(shop => shop.Id);
        CheckMachines(plan.InHouse);
        CheckBatches(plan.Batches);
        for (var index = 0; index < planned.Length; index++)
        {
            if (!planned[index]) Report(PlanRule.Missing, problem.Jobs[index].Id, "is not in the plan. Put it on a machine or in a batch.");
        }
    }

    public Dictionary<string, Machine> Machines { get; }

    public Dictionary<string, Subcontractor> Subcontractors { get; }

    /// <summary>Where each job is in the problem, in the order that the plan lists them: machines first, then batches.</summary>
    public IReadOnlyList<int> Positions => positions;

    public ImmutableArray<Violation> Violations => [.. violations];

    private void CheckMachines(ImmutableArray<WorkList> lists)
    {
        var seen = new HashSet<string>();
        foreach (var list in lists)
        {
            if (!Machines.ContainsKey(list.Machine))
                violations.Add(new(PlanRule.Unknown, $"Machine \"{list.Machine}\" is not in the problem. Use one of its machines."));
            else if (!seen.Add(list.Machine))
                violations.Add(new(PlanRule.Repeated, $"Machine \"{list.Machine}\" is listed twice. Give it one list of jobs."));

            foreach (var id in list.Jobs)
            {
                if (Claim(id) is not { } job) continue;
                if (job.InHouseTime is null) Report(PlanRule.NoInHouseTime, id, "has no in-house time. Send it out.");
                else if (!job.Pin.AllowsInHouse) ReportPin(job);
            }
        }
    }

    private void CheckBatches(ImmutableArray<Batch> batches)
    {
        for (var index = 0; index < batches.Length; index++)
        {
            var (name, jobs) = (batches[index].Subcontractor, batches[index].Jobs);
            if (Subcontractors.TryGetValue(name, out var shop)) CheckSize(index + 1, jobs.Length, shop);
            else violations.Add(new(PlanRule.Unknown, $"Subcontractor \"{name}\" is not in the problem. Use one of its subcontractors."));

            foreach (var id in jobs)
            {
                if (Claim(id) is not { } job || shop is null) continue;
                if (job.QuoteFrom(name) is null) Report(PlanRule.NoQuote, id, $"has no quote from \"{name}\". Make it elsewhere.");
                else if (!job.Pin.Allows(name)) ReportPin(job);
            }
        }

        foreach (var (name, count) in batches.CountBy(batch => batch.Subcontractor))
        {
            if (Subcontractors.GetValueOrDefault(name)?.MaxBatches is { } most && count > most)
                violations.Add(new(PlanRule.BatchCount, $"\"{name}\" gets {count} batches but takes at most {most}. Merge or move some."));
        }
    }

    private void CheckSize(int number, int size, Subcontractor shop)
    {
        var limit = size < shop.MinBatchSize ? $"at least {shop.MinBatchSize}" : size > shop.MaxBatchSize ? $"at most {shop.MaxBatchSize}" : null;
        if (limit is not null)
            violations.Add(new(PlanRule.BatchSize, $"Batch {number} has size {size}, but \"{shop.Id}\" takes {limit}. Regroup its jobs."));
    }

    private Job? Claim(string id)
    {
        var index = problem.IndexOf(id);
        if (index < 0)
        {
            Report(PlanRule.Unknown, id, "is not in the problem. Correct its id, or remove it.");
            return null;
        }

        if (planned[index]) Report(PlanRule.Repeated, id, "is planned more than once. Keep it in one place.");
        planned[index] = true;
        positions.Add(index);
        return problem.Jobs[index];
    }

    private void ReportPin(Job job) => Report(PlanRule.Pin, job.Id, $"is pinned to \"{job.Pin}\". Move it there, or remove the pin.");

    private void Report(PlanRule rule, string job, string rest) => violations.Add(new(rule, $"Job \"{job}\" {rest}", job));
}
