using System.Collections.Immutable;

namespace Outbatch;

/// <summary>
/// Why a job is where it is. A figure is null when the job has no such choice, or when no plan for it was found.
/// </summary>
/// <param name="Job">The job.</param>
/// <param name="Subcontractor">Where the plan sends it; null when it stays.</param>
/// <param name="CostOfSwitch">
/// How much the least cost rises when the job is forced to the other side and all else is replanned.
/// </param>
/// <param name="Quotes">The figures for each of its quotes.</param>
/// <param name="IsProven">Whether every solve behind the figures ended in a proof.</param>
public sealed record JobExplanation(
    Job Job, string? Subcontractor, decimal? CostOfSwitch, ImmutableArray<QuoteExplanation> Quotes, bool IsProven)
{
    /// <summary>The break-even price of a job with one quote; else null.</summary>
    public decimal? BreakEvenCost => Quotes is [var only] ? only.BreakEvenCost : null;
}

/// <summary>What a quote would have to be. A negative price means that it would lose even at no charge.</summary>
/// <param name="Quote">The quote as it is.</param>
/// <param name="BreakEvenCost">The price at which going to this subcontractor ties with staying.</param>
/// <param name="WinningCost">The price at which it ties with the best of all other places, other subcontractors included.</param>
public sealed record QuoteExplanation(Quote Quote, decimal? BreakEvenCost, decimal? WinningCost);
