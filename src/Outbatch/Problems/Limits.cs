namespace Outbatch;

/// <summary>The sizes past which a problem is refused.</summary>
public static class Limits
{
    /// <summary>The most jobs in a problem.</summary>
    public static int Jobs => 2_000_000;

    /// <summary>The most decimal places in a time, cost or weight.</summary>
    public static int DecimalPlaces => 6;

    /// <summary>The largest time, cost or weight.</summary>
    public static decimal Value => 1e18m;

    /// <summary>
    /// The most digits, decimal places included, in the cost of a problem's worst plan.
    /// <see cref="decimal"/> holds that many without rounding.
    /// </summary>
    public static int ObjectiveDigits => 28;
}
