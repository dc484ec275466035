using static Outbatch.Exact.FixedPoint;

namespace Outbatch.Exact;

/// <summary>
/// A price on the machine, under which jobs no longer interact there. Each level's Δ·N(N + 1)/2 is replaced by the line of slope
/// Δ·μ that touches it from below, so any multipliers μ give a true bound, computed here in integers.
/// </summary>
/// <remarks>
/// A plan costs <see cref="FineBound"/> plus three kinds of loss, none negative: each job's regret if it is on its dearer side,
/// each batched job's excess over its rate, and each level's height above its line.
/// </remarks>
internal sealed class Prices(Instance instance)
{
    private readonly Int128[] fineSlope = new Int128[instance.Levels];
    private readonly Int128[] fineIntercept = new Int128[instance.Levels];

    public Instance Instance => instance;

    /// <summary>For each free job, how much more staying costs than its rate. Negative when staying is cheaper.</summary>
    public Int128[] FineRegret { get; } = new Int128[instance.Count];

    /// <summary>The quick bound: every job on its cheaper side, with no loss.</summary>
    public Int128 FineBound { get; private set; }

    public void Set(double[] multipliers)
    {
        var (free, rates) = (instance.FreeJobs, instance.Rates.FineRate);
        var (bound, price, rank) = (instance.Rates.FineFloor, Int128.Zero, 0);
        for (var level = 0; level < multipliers.Length; level++)
        {
            // The slope lies between Δ·k and Δ·(k + 1), whatever the doubles round to, so the line touches at N = k.
            var (rise, load) = (Fine(instance.Rise(level)), (long)multipliers[level]);
            var slope = rise.Times(load) + Int128.Min(rise, (Int128)((multipliers[level] - load) * (double)rise));
            fineSlope[level] = slope;
            fineIntercept[level] = rise.Times(load * (load + 1) / 2) - slope.Times(load);
            bound += fineIntercept[level];
            price += slope;
            for (; rank < free.Length && instance.Level[free[rank]] == level; rank++)
            {
                var job = free[rank];
                var regret = FineRegret[job] = price + Fine(instance.KeepCost[job]) - rates[job];
                if (Int128.IsNegative(regret)) bound += regret;
            }
        }

        FineBound = bound;
    }

    /// <summary>A level's height above its line, when this many kept jobs take at least its time.</summary>
    public Int128 FineLoss(int level, long load) =>
        Fine(instance.Rise(level)).Times(load * (load + 1) / 2) - fineSlope[level].Times(load) - fineIntercept[level];

    /// <summary>Decides each job whose regret alone is more than a better plan can lose.</summary>
    public void FixJobs(Int128 fineSlack, Side[] sides)
    {
        foreach (var job in instance.FreeJobs)
        {
            if (FineRegret[job] > fineSlack) sides[job] = Side.Goes;
            else if (-FineRegret[job] > fineSlack) sides[job] = Side.Stays;
        }
    }
}
