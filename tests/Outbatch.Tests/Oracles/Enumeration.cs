namespace Outbatch.Tests.Oracles;

/// <summary>
/// The optimum of a small problem, from every order on every machine and every way to form batches. It assumes neither of the
/// paper's lemmas, and shares no logic with the solvers or the evaluation. Sets of jobs are bit masks, and null is "impossible".
/// </summary>
internal static class Enumeration
{
    public static decimal? Optimum(Problem problem)
    {
        var places = problem.Machines.Select(machine => OnMachine(problem, machine))
            .Concat(problem.Subcontractors.Select(shop => AtSubcontractor(problem, shop)));
        return places.Aggregate(Share)[^1];
    }

    /// <summary>For each set, its cost in the best order: try each job as the last.</summary>
    private static decimal?[] OnMachine(Problem problem, Machine machine)
    {
        var best = NothingButTheEmptySet(problem);
        for (var set = 1; set < best.Length; set++)
        {
            var members = Members(problem, set);
            if (members.Any(m => m.Job.InHouseTime is null || m.Job.Pin.ToString() is not ("" or "in-house"))) continue;
            var end = machine.AvailableAt + members.Sum(m => m.Job.InHouseTime!.Value);
            best[set] = members.Min(last => best[set ^ last.Bit] + last.Job.InHouseCost + Delay(problem, last.Job, end));
        }

        return best;
    }

    /// <summary>For each set, its cost in the best partition into at most the allowed number of batches.</summary>
    private static decimal?[] AtSubcontractor(Problem problem, Subcontractor shop)
    {
        var single = NothingButTheEmptySet(problem);
        for (var set = 1; set < single.Length; set++)
        {
            var jobs = Members(problem, set).Select(m => m.Job).ToList();
            var quotes = jobs.SelectMany(job => job.Quotes).Where(quote => quote.Subcontractor == shop.Id).ToList();
            if (quotes.Count < jobs.Count || jobs.Count < shop.MinBatchSize || jobs.Count > shop.MaxBatchSize) continue;
            if (jobs.Any(job => job.Pin.ToString() is var pin and not ("" or "outsourced") && pin != shop.Id)) continue;
            var back = shop.LogisticsTime + quotes.Sum(quote => quote.Time);
            single[set] = shop.LogisticsCost + quotes.Sum(quote => quote.Cost) + jobs.Sum(job => Delay(problem, job, back));
        }

        var batches = Math.Min(problem.Jobs.Length, shop.MaxBatches ?? int.MaxValue);
        return Enumerable.Repeat(single, batches).Aggregate(NothingButTheEmptySet(problem), Share);
    }

    /// <summary>For each set, the best way to share it between two places.</summary>
    private static decimal?[] Share(decimal?[] first, decimal?[] second)
    {
        var best = (decimal?[])first.Clone();
        for (var set = 1; set < best.Length; set++)
        {
            for (var part = set; part > 0; part = (part - 1) & set)
            {
                if (first[set ^ part] + second[part] is { } cost && !(best[set] <= cost)) best[set] = cost;
            }
        }

        return best;
    }

    private static decimal Delay(Problem problem, Job job, decimal completion) =>
        (problem.TimeValue * job.Weight * completion) + (job.LateCost * Math.Max(0, completion - (job.Due ?? completion)));

    private static List<(int Bit, Job Job)> Members(Problem problem, int set) =>
        [.. problem.Jobs.Select((job, index) => (Bit: 1 << index, job)).Where(member => (set & member.Bit) != 0)];

    private static decimal?[] NothingButTheEmptySet(Problem problem)
    {
        var costs = new decimal?[1 << problem.Jobs.Length];
        costs[0] = 0;
        return costs;
    }
}
