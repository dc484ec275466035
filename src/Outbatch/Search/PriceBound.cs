using Outbatch.Exact;

namespace Outbatch.Search;

/// <summary>
/// A lower bound for any problem. With prices on machine time and on batches, jobs no longer interact, so each takes its cheapest
/// place and time. The sum, less the refunds, is computed in integers and is a bound whatever the prices.
/// </summary>
internal sealed class PriceBound
{
    /// <summary>The periods, and the classes of each subcontractor, are as many as keep a round near this many steps.</summary>
    private const int StepsPerRound = 2_000_000;

    private readonly Shop shop;
    private readonly Budget budget;
    private readonly MachinePrices machines;
    private readonly BatchPrices[] batches;

    public PriceBound(Shop shop, Schedule schedule, Budget budget)
    {
        var offers = shop.Offers.SelectMany(each => each).ToLookup(offer => offer.Site, offer => offer.Time);
        var detail = Math.Clamp(StepsPerRound / shop.Jobs, 48, 1500);
        (this.shop, this.budget, machines, Sites) = (shop, budget, new MachinePrices(shop, schedule, detail), new int[shop.Jobs]);
        batches = [.. shop.Sites.Select((terms, site) =>
            new BatchPrices(terms, [.. offers[site]], (double)schedule.Cost / shop.Jobs, detail))];
    }

    /// <summary>The site that each job took in the last round.</summary>
    public int[] Sites { get; }

    /// <summary>Returns the bound at the present prices, and then adjusts them at a pace, a share of their size.</summary>
    public long Round(double pace)
    {
        var bound = -machines.Set();
        foreach (var prices in batches) bound -= prices.Set();
        for (var job = 0; job < shop.Jobs; job++) bound += Place(job);
        machines.Adjust(pace);
        foreach (var prices in batches) prices.Adjust(pace);
        return (long)Wide.Max(0, bound);
    }

    private long Place(int job)
    {
        var (least, taken, chosen, work) = (long.MaxValue, default(Offer?), 0, machines.Periods);
        foreach (var offer in shop.Offers[job])
        {
            least = batches[offer.Site].Cheapest(offer, shop.Urgency[job], least, out var k);
            if (k >= 0) (taken, chosen) = (offer, k);
            work += batches[offer.Site].Classes / 2;
        }

        var start = -1L;
        if (shop.Allows(job, Shop.InHouse)) least = machines.Cheapest(job, least, out start);
        if (start >= 0) machines.Use(job, start);
        else batches[taken!.Value.Site].Use(taken.Value, chosen);
        Sites[job] = start >= 0 ? Shop.InHouse : taken!.Value.Site;
        budget.Spend(50 + work);
        return least;
    }
}
