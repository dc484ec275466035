using Outbatch.Exact;
using Outbatch.Tests.Oracles;

namespace Outbatch.Tests.Exact;

public class QuickRelaxationTests
{
    [Fact]
    public void Its_prices_give_the_relaxation_s_own_optimum() => RandomProblems.OneSubcontractor(0, 150).ForAll(300, problem =>
    {
        var instance = new Scaling(problem).Start;

        // The plain dynamic program: best[k] is the least cost of keeping k of the longest jobs so far.
        var best = new List<Int128> { instance.Rates.FineFloor };
        foreach (var job in instance.FreeJobs.Reverse())
        {
            best.Add(Int128.MaxValue);
            for (var k = best.Count - 1; k > 0; k--)
            {
                var keep = FixedPoint.Fine((k * instance.LevelTime[instance.Level[job]]) + instance.KeepCost[job]) - instance.Rates.FineRate[job];
                best[k] = Int128.Min(best[k], best[k - 1] + keep);
            }
        }

        var prices = new Prices(instance);
        prices.Set(QuickRelaxation.Solve(instance, new Budget(0, TimeSpan.MaxValue, default)).Multipliers);

        Assert.InRange(best.Min() - prices.FineBound, 0, 1000 + (best.Min() / 1_000_000_000));
    });
}
