namespace Outbatch;

/// <summary>What a solve found, without its plan. With no cost, a proof means that there is no plan.</summary>
internal readonly record struct LeastCost(decimal? Cost, bool IsProven)
{
    public static LeastCost Of(SolveResult result) => new(result.Objective, result.StopReason == StopReason.Proven);
}
