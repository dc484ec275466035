using System.Collections.Immutable;

namespace Outbatch;

/// <summary>Where each job is made. A plan holds only the decisions; <see cref="Evaluation"/> gives their times and cost.</summary>
/// <param name="inHouse">What each machine makes. A machine with no work may be left out.</param>
/// <param name="batches">What is sent out together.</param>
public sealed class Plan(IEnumerable<WorkList> inHouse, IEnumerable<Batch> batches)
{
    /// <summary>What each machine makes.</summary>
    public ImmutableArray<WorkList> InHouse { get; } = [.. inHouse];

    /// <summary>What is sent out together.</summary>
    public ImmutableArray<Batch> Batches { get; } = [.. batches];
}

/// <summary>The jobs of one machine.</summary>
/// <param name="machine">The machine's id.</param>
/// <param name="jobs">The jobs' ids, in the order they run.</param>
public sealed class WorkList(string machine, ImmutableArray<string> jobs)
{
    /// <summary>The machine's id.</summary>
    public string Machine { get; } = machine;

    /// <summary>The jobs' ids, in the order they run.</summary>
    public ImmutableArray<string> Jobs { get; } = jobs.IsDefault ? [] : jobs;
}

/// <summary>Jobs that leave and come back together.</summary>
/// <param name="subcontractor">The subcontractor's id.</param>
/// <param name="jobs">The jobs' ids.</param>
public sealed class Batch(string subcontractor, ImmutableArray<string> jobs)
{
    /// <summary>The subcontractor's id.</summary>
    public string Subcontractor { get; } = subcontractor;

    /// <summary>The jobs' ids.</summary>
    public ImmutableArray<string> Jobs { get; } = jobs.IsDefault ? [] : jobs;
}
