namespace Outbatch.Search;

/// <summary>Takes over as much of another problem's plan as this one allows.</summary>
internal sealed class Adoption
{
    private readonly Shop shop;
    private readonly Layout wanted;

    public Adoption(Shop shop, Plan plan)
    {
        var (problem, seen) = (shop.Problem, new HashSet<int>());
        var siteOf = problem.Subcontractors.Index().ToDictionary(site => site.Item.Id, site => site.Index);
        var lists = plan.InHouse.ToLookup(list => list.Machine);
        this.shop = shop;
        wanted = new Layout(
            [.. problem.Machines.Select(machine => Allowed(lists[machine.Id].SelectMany(list => list.Jobs), Shop.InHouse))],
            [
                .. from batch in plan.Batches
                   where siteOf.ContainsKey(batch.Subcontractor)
                   let site = siteOf[batch.Subcontractor]
                   select (site, Allowed(batch.Jobs, site)),
            ]);

        int[] Allowed(IEnumerable<string> ids, int site) =>
            [.. ids.Select(problem.IndexOf).Where(job => job >= 0 && shop.Allows(job, site) && seen.Add(job))];
    }

    /// <summary>Writes the plan's sites over the given ones.</summary>
    public void Prefer(int[] sites)
    {
        foreach (var job in wanted.Machines.SelectMany(jobs => jobs)) sites[job] = Shop.InHouse;
        foreach (var (site, jobs) in wanted.Batches) Array.ForEach(jobs, job => sites[job] = site);
    }

    /// <summary>
    /// The plan, with each job that has a new site put at its cheapest place there; null if that breaks a limit.
    /// </summary>
    public Schedule? At(int[] sites)
    {
        var schedule = new Schedule(shop, new Layout(
            Array.ConvertAll(wanted.Machines, jobs => Staying(Shop.InHouse, jobs)),
            Array.ConvertAll(wanted.Batches, batch => (batch.Site, Staying(batch.Site, batch.Jobs)))));
        for (var job = 0; job < shop.Jobs; job++)
        {
            if (schedule.PlaceOf[job] is null)
                schedule.Put(job, Places(schedule, sites[job]).MinBy(place => place.CostOfAdding(job, out _))!);
        }

        if (schedule.Broken > 0) return null;
        schedule.Keep();
        return schedule;

        int[] Staying(int site, int[] jobs) => Array.FindAll(jobs, job => sites[job] == site);
    }

    private IEnumerable<Place> Places(Schedule schedule, int site)
    {
        if (site == Shop.InHouse) return schedule.Lines;
        var (terms, loads) = (shop.Sites[site], schedule.Loads[site]);
        var open = loads.FindAll(load => load.BreaksLimit) is [_, ..] underfilled
            ? underfilled
            : loads.FindAll(load => load.Count < terms.Largest);
        return open is [] || (terms.Smallest == 1 && loads.Count < terms.MostBatches) ? open.Append(new Load(shop, site)) : open;
    }
}
