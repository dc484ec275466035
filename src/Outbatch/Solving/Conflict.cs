using System.Collections.Immutable;

namespace Outbatch;

/// <summary>Jobs and batch limits that no plan can both satisfy.</summary>
/// <param name="message">What collides, and what to change.</param>
/// <param name="jobs">The ids of the jobs.</param>
/// <param name="subcontractor">The subcontractor whose limits they collide with; null when it takes those of several.</param>
public sealed class Conflict(string message, ImmutableArray<string> jobs, string? subcontractor)
{
    /// <summary>What collides, and what to change.</summary>
    public string Message => message;

    /// <summary>The ids of the jobs.</summary>
    public ImmutableArray<string> Jobs => jobs;

    /// <summary>The subcontractor whose limits they collide with; null when it takes those of several.</summary>
    public string? Subcontractor => subcontractor;
}
