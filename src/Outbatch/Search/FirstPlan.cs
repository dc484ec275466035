namespace Outbatch.Search;

/// <summary>Builds a plan greedily, in O(n log n).</summary>
internal static class FirstPlan
{
    /// <summary>Each job's cheapest site that still has room, taking the jobs in the order that a machine would.</summary>
    public static int[] CheapestSites(Shop shop)
    {
        var sites = new int[shop.Jobs];
        var room = Array.ConvertAll(shop.Sites, Routing.Capacity);
        var machines = shop.AvailableAt.Length;
        var jobs = Sorted(Enumerable.Range(0, shop.Jobs), job => shop.Ratio(job, shop.InHouseTime[job]));
        var clock = (double)shop.AvailableAt.Min();
        var waiting = jobs.Where(job => shop.Offers[job] is []).Sum(job => (double)shop.Urgency[job].Wait);
        foreach (var job in jobs)
        {
            var (urgency, time) = (shop.Urgency[job], shop.InHouseTime[job]);
            if (shop.Offers[job] is []) waiting -= urgency.Wait;
            var least = time < 0
                ? double.PositiveInfinity
                : shop.InHouseCost[job] + urgency.At((long)clock + time) + (time * waiting / machines);
            sites[job] = Shop.InHouse;
            foreach (var offer in shop.Offers[job])
            {
                var cost = room[offer.Site] > 0 ? CostOutside(shop.Sites[offer.Site], offer, urgency) : double.MaxValue;
                if (cost < least) (least, sites[job]) = (cost, offer.Site);
            }

            if (sites[job] == Shop.InHouse) clock += (double)time / machines;
            else room[sites[job]]--;
        }

        return sites;
    }

    /// <summary>A valid plan with the jobs at sites that <see cref="Routing"/> has passed.</summary>
    public static Layout At(Shop shop, int[] sites)
    {
        var jobsAt = Enumerable.Range(0, shop.Jobs).ToLookup(job => sites[job]);
        var lists = Array.ConvertAll(shop.AvailableAt, _ => new List<int>());
        var free = new PriorityQueue<int, (long Time, int Machine)>(
            shop.AvailableAt.Select((time, machine) => (machine, (time, machine))));
        foreach (var job in Sorted(jobsAt[Shop.InHouse], job => shop.Ratio(job, shop.InHouseTime[job])))
        {
            free.TryDequeue(out var machine, out var next);
            lists[machine].Add(job);
            free.Enqueue(machine, (next.Time + shop.InHouseTime[job], machine));
        }

        var batches =
            Enumerable.Range(0, shop.Sites.Length).SelectMany(site => Cut(shop, site, jobsAt[site]).Select(jobs => (site, jobs)));
        return new Layout([.. lists.Select(list => list.ToArray())], [.. batches]);
    }

    public static int[] Sorted(IEnumerable<int> jobs, Func<int, double> key)
    {
        var sorted = jobs.ToArray();
        Array.Sort(Array.ConvertAll(sorted, job => key(job)), sorted);
        return sorted;
    }

    /// <summary>A job's cost in a batch of jobs like itself, at the best size allowed.</summary>
    private static double CostOutside(Terms terms, Offer offer, Urgency urgency)
    {
        var best = Math.Sqrt(terms.Cost / (1 + ((double)offer.Time * urgency.Slope(terms.Time + offer.Time))));
        var size = Math.Max(terms.Smallest, Math.Min(best, terms.Largest));
        var back = terms.Time + (size * offer.Time);
        return offer.Cost + (terms.Cost / size) + (urgency.Wait * back) + (urgency.Late * Math.Max(0, back - urgency.Due));
    }

    /// <summary>
    /// A batch waits about the square of its jobs' Σ√(urgency · time), so the best batches have equal shares of that.
    /// </summary>
    private static IEnumerable<int[]> Cut(Shop shop, int site, IEnumerable<int> members)
    {
        var (terms, jobs) = (shop.Sites[site], Sorted(members, job => shop.Ratio(job, shop.OfferOf(job, site).Time)));
        if (jobs.Length == 0) yield break;
        var bulk = Array.ConvertAll(
            jobs, job => Math.Sqrt(shop.OfferOf(job, site).Time * (shop.Urgency[job].Wait + (0.5 * shop.Urgency[job].Late))));
        var bulkLeft = bulk.Sum();
        var (fewest, most) = (((jobs.Length - 1) / terms.Largest) + 1, Math.Min(terms.MostBatches, jobs.Length / terms.Smallest));
        for (var (start, left) =
            (0, (long)Math.Clamp(Math.Round(bulkLeft / Math.Sqrt(terms.Cost + 1)), fewest, most)); left > 0; left--)
        {
            var (end, target) = (start, bulkLeft * (left - 1) / left);
            var earliest = Math.Max(start + terms.Smallest, jobs.Length - ((left - 1) * terms.Largest));
            var latest = Math.Min(start + terms.Largest, jobs.Length - ((left - 1) * terms.Smallest));
            while (end < earliest || (end < latest && bulkLeft - (bulk[end] / 2) > target)) bulkLeft -= bulk[end++];
            yield return jobs[start..end];
            start = end;
        }
    }
}
