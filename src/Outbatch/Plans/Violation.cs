namespace Outbatch;

/// <summary>The rules that a plan must keep.</summary>
public enum PlanRule
{
    /// <summary>The plan names a job, machine or subcontractor that the problem does not have.</summary>
    Unknown,

    /// <summary>A job or a machine is listed twice.</summary>
    Repeated,

    /// <summary>A job is not in the plan.</summary>
    Missing,

    /// <summary>A job is on a machine but has no in-house time.</summary>
    NoInHouseTime,

    /// <summary>A job goes to a subcontractor that did not quote for it.</summary>
    NoQuote,

    /// <summary>A job is not where its pin says.</summary>
    Pin,

    /// <summary>A batch has too few or too many jobs.</summary>
    BatchSize,

    /// <summary>A subcontractor gets too many batches.</summary>
    BatchCount,
}

/// <summary>One way in which a plan breaks a rule.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Message">What is wrong and how to mend it, in whole sentences.</param>
/// <param name="Job">The id of the job concerned, if it is about one job.</param>
public sealed record Violation(PlanRule Rule, string Message, string? Job = null);
