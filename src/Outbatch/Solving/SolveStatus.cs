namespace Outbatch;

/// <summary>What a solve found.</summary>
public enum SolveStatus
{
    /// <summary>A plan, and the proof that none is better.</summary>
    Optimal,

    /// <summary>A plan, without that proof.</summary>
    Feasible,

    /// <summary>The proof that no plan keeps the batch limits.</summary>
    Infeasible,

    /// <summary>No plan, and no proof that there is none.</summary>
    Unknown,
}

/// <summary>Why a solve ended.</summary>
public enum StopReason
{
    /// <summary>Nothing was left to prove.</summary>
    Proven,

    /// <summary>The plan came within <see cref="SolveOptions.Gap"/> of the bound.</summary>
    Gap,

    /// <summary><see cref="SolveOptions.TimeLimit"/> was reached.</summary>
    TimeLimit,

    /// <summary>The method could get no further.</summary>
    Stalled,

    /// <summary>The caller cancelled it.</summary>
    Cancelled,
}
