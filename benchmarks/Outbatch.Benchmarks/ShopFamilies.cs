namespace Outbatch.Benchmarks;

/// <summary>
/// Two machines, a dear subcontractor with no limits, a cheaper one with a few small vans, and a cheap one that wants bulk.
/// </summary>
internal static class ShopFamilies
{
    /// <summary>What each subcontractor charges, in percent of a job's in-house time.</summary>
    private static readonly (string Id, int Low, int High)[] Rates = [("near", 150, 400), ("van", 40, 150), ("bulk", 10, 80)];

    public static Problem Make(Dice d, int jobs, bool hasDueTimes)
    {
        Subcontractor[] shops =
        [
            new("near", d.Roll(20, 60), d.Roll(80, 200)),
            new("van", d.Roll(40, 120), d.Roll(100, 400))
            {
                MaxBatchSize = (int)d.Roll(2, 4),
                MaxBatches = (int)d.Roll(1, 1 + (jobs / 10)),
            },
            new("bulk", d.Roll(60, 150), d.Roll(100, 600)) { MinBatchSize = (int)d.Roll(2, 4) },
        ];
        var list = Enumerable.Range(1, jobs).Select(number => Draw(d, $"J{number}")).Select(job =>
            hasDueTimes
                ? job with { Weight = d.Roll(0, 3), Due = d.Roll(100, 200 + (15 * jobs)), LateCost = d.Roll(1, 10) }
                : job);
        return new Problem(
            list, shops, [new("M1"), new("M2", d.Roll(0, 200))], d.Roll(0, 2) switch { 0 => 0.5m, 1 => 1, _ => 2.5m });
    }

    /// <summary>A job with three in four quotes. About one in eight is pinned or cannot stay.</summary>
    private static Job Draw(Dice d, string id)
    {
        var time = d.Roll(20, 200);
        var quotes = Rates.Where(_ => d.Roll(1, 4) > 1)
            .Select(rate =>
                new Quote(rate.Id, Math.Floor(time * d.Percent(20, 110)), Math.Floor(time * d.Percent(rate.Low, rate.High))));
        var job = new Job(id) { InHouseTime = time, InHouseCost = d.Roll(0, 60), Quotes = [.. quotes] };
        return (d.Roll(1, 25), job.QuoteFrom("near")) switch
        {
            (1, _) => job with { Pin = Pin.InHouse },
            (2, not null) => job with { Pin = Pin.Outsourced },
            (3, not null) => job with { Pin = Pin.To("near") },
            (4, not null) => job with { InHouseTime = null, InHouseCost = 0 },
            _ => job,
        };
    }
}
