namespace Outbatch;

/// <summary>How far a running solve has come.</summary>
/// <param name="Elapsed">The time since it started.</param>
/// <param name="Objective">The cost of the best plan so far, or null while there is none.</param>
/// <param name="LowerBound">A cost that no plan can beat.</param>
public sealed record SolveProgress(TimeSpan Elapsed, decimal? Objective, decimal LowerBound)
{
    /// <summary>(objective − lower bound) / objective; 0 when the objective is 0, and null while there is no plan.</summary>
    public double? Gap => GapBetween(Objective, LowerBound);

    internal static double? GapBetween(decimal? objective, decimal lowerBound) =>
        objective is not { } cost ? null : cost == 0 ? 0 : (double)(cost - lowerBound) / (double)cost;
}
