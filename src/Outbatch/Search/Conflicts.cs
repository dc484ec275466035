using System.Collections.Immutable;
using Outbatch.Exact;
using static System.FormattableString;

namespace Outbatch.Search;

/// <summary>Says which jobs and limits leave a problem without a plan.</summary>
internal static class Conflicts
{
    private const int NamesInMessage = 5;

    /// <summary>The conflicts of a problem that is known to have no plan.</summary>
    public static ImmutableArray<Conflict> Of(Problem problem)
    {
        var shop = new Shop(problem);
        var routing = new Routing(shop, FirstPlan.CheapestSites(shop), new Budget(0, TimeSpan.MaxValue, default));
        ImmutableArray<Conflict> single =
            [.. Enumerable.Range(0, shop.Sites.Length).Select(site => AtOne(shop, site)).OfType<Conflict>()];
        if (!single.IsEmpty || routing.Solve()) return single;
        if (routing.Overfull is [_, ..] full) return [Describe(shop, full, "", "Raise a limit")];

        var limited = Enumerable.Range(0, shop.Sites.Length)
            .Where(site => shop.Sites[site].Smallest > 1 || Routing.Capacity(shop.Sites[site]) < shop.Jobs);
        var needed = ConfinedTo(shop, [.. limited]).SelectMany(job => shop.Offers[job]).Select(offer => offer.Site);
        return [Describe(
            shop, [.. needed.Distinct().Order()], ", and no way to share the jobs fills all their batches", "Ease a limit")];
    }

    private static Conflict? AtOne(Shop shop, int site)
    {
        var (terms, confined) = (shop.Sites[site], ConfinedTo(shop, [site]).Count);
        var possible = Enumerable.Range(0, shop.Jobs).Count(job => shop.Allows(job, site));
        if (confined > 0 && Routing.RoundUp(confined, terms.Smallest, terms.Largest) > possible)
        {
            return Describe(
                shop,
                [site],
                Invariant($", and only {Count(possible, "job")} can go there"),
                "Ease the limit, get more quotes from it");
        }

        return confined > Routing.Capacity(terms) ? Describe(shop, [site], "", "Raise a limit") : null;
    }

    private static List<int> ConfinedTo(Shop shop, int[] sites) =>
        [.. Enumerable.Range(0, shop.Jobs)
            .Where(job => !shop.Allows(job, Shop.InHouse) && shop.Offers[job].All(offer => sites.Contains(offer.Site)))];

    private static Conflict Describe(Shop shop, int[] sites, string more, string fix)
    {
        ImmutableArray<string> jobs = [.. ConfinedTo(shop, sites).Select(job => shop.Problem.Jobs[job].Id)];
        var shops = Array.ConvertAll(sites, site => shop.Problem.Subcontractors[site]);
        var names =
            string.Join(", ", jobs.Take(NamesInMessage).Select(id => $"\"{id}\"")) + (jobs.Length > NamesInMessage ? ", …" : "");
        var places = string.Join(", or to ", shops.Select(each => $"\"{each.Id}\", which takes {LimitsOf(each)}"));
        var message = $"{Count(jobs.Length, "job")} ({names}) can only go to {places}{more}. "
            + $"{fix}, or give a job another place by its pin, a quote or an in-house time.";
        return new Conflict(message, jobs, shops is [var only] ? only.Id : null);
    }

    private static string LimitsOf(Subcontractor shop)
    {
        var batches = shop.MaxBatches is { } most ? $"at most {Count(most, "batch", "batches")}" : "batches";
        return (shop.MinBatchSize, shop.MaxBatchSize) switch
        {
            (1, null) => batches,
            (var least, null) => $"{batches} of at least {Count(least, "job")}",
            (1, int largest) => $"{batches} of up to {Count(largest, "job")}",
            (var least, int largest) when least == largest => $"{batches} of exactly {Count(least, "job")}",
            (var least, int largest) => Invariant($"{batches} of {least:N0} to {largest:N0} jobs"),
        };
    }

    private static string Count(int count, string one, string? many = null) =>
        Invariant($"{count:N0} {(count == 1 ? one : many ?? one + "s")}");
}
