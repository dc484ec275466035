using static Outbatch.Cli.Text.Figures;

namespace Outbatch.Cli.Text;

/// <summary>The sentences that say how good a plan is.</summary>
internal static class Verdict
{
    /// <summary>What is proven, and if that is not everything, why the search ended.</summary>
    public static string OnProof(SolveResult result) => result.Status switch
    {
        SolveStatus.Optimal => $"Proven optimal in {Duration(result.Elapsed)}: no plan costs less.",
        SolveStatus.Infeasible => "No plan can keep the limits on batches.",
        SolveStatus.Unknown => $"No plan was found. {Ending(result)}",
        _ when result.LowerBound == 0 => $"Not proven optimal, and there is no bound to compare it with. {Ending(result)}",
        _ => $"Not proven optimal, but within {Gap(result.Gap.GetValueOrDefault())}: no plan costs less than "
            + $"{Money(result.LowerBound)(result.LowerBound)}. {Ending(result)}",
    };

    /// <summary>What outsourcing brings; null when no job has a choice.</summary>
    public static string? OnSaving(Saving saving, Problem problem)
    {
        if (!problem.Jobs.Any(job => job.MayStay && job.MayGo)) return null;
        var money = Money(saving.Amount, saving.Baseline);
        var other = problem.Jobs.All(job => job.MayStay) ? "making everything in-house" : "sending out only what must go";
        var against = $"{other} ({money(saving.Baseline)})";
        if (saving.Amount < 0) return $"This plan costs {money(-saving.Amount)} more than {against}.";
        if (saving.Amount == 0) return $"This plan saves nothing against {against}.";

        // A better baseline would make the saving smaller.
        var amount = (saving.IsProven ? "" : "at most ") + money(saving.Amount);
        var share = Math.Round(saving.Amount / saving.Baseline * 100, 1, MidpointRounding.ToZero);
        return $"Outsourcing saves {amount} ({(share == 0 ? "under 0.1" : Number(share))}%) against {against}.";
    }

    private static string Ending(SolveResult result) => result.StopReason switch
    {
        StopReason.TimeLimit => $"The time ran out after {Duration(result.Elapsed)}; a longer --time-limit may do better.",
        StopReason.Gap => $"That met --gap after {Duration(result.Elapsed)}.",
        StopReason.Cancelled => $"The search was interrupted after {Duration(result.Elapsed)}.",
        _ => $"The {result.Method} method got no further after {Duration(result.Elapsed)}.",
    };
}
