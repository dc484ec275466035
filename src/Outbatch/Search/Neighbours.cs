namespace Outbatch.Search;

/// <summary>Draws jobs that would suit the same batch: those close by in a subcontractor's order of time per urgency.</summary>
internal sealed class Neighbours
{
    private readonly Shop shop;
    private readonly int[][] order;

    /// <summary>By job and offer, the job's position in that site's order.</summary>
    private readonly int[][] ranks;

    public Neighbours(Shop shop)
    {
        var quoted = Array.ConvertAll(shop.Sites, _ => new List<int>());
        for (var job = 0; job < shop.Jobs; job++)
        {
            foreach (var offer in shop.Offers[job]) quoted[offer.Site].Add(job);
        }

        (this.shop, ranks) = (shop, Array.ConvertAll(shop.Offers, offers => new int[offers.Length]));
        order = [.. quoted.Select((jobs, site) => FirstPlan.Sorted(jobs, job => shop.Ratio(job, shop.OfferOf(job, site).Time)))];
        foreach (var (site, jobs) in order.Index())
        {
            for (var rank = 0; rank < jobs.Length; rank++) ranks[jobs[rank]][shop.OfferIndex(jobs[rank], site)] = rank;
        }
    }

    public int Rank(int job, int site) => ranks[job][shop.OfferIndex(job, site)];

    /// <summary>
    /// A job with an offer from the site, possibly this one. Each order of magnitude of distance is as likely as the next.
    /// </summary>
    public int Near(int job, int site, Chance chance)
    {
        var (jobs, rank) = (order[site], Rank(job, site));
        var reach = 4 << chance.Below(Math.Max(1, int.Log2(jobs.Length) - 1));
        var first = Math.Max(0, rank - reach);
        return jobs[first + chance.Below(Math.Min(jobs.Length, rank + reach + 1) - first)];
    }
}
