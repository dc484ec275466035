namespace Outbatch;

/// <summary>The parts of a problem that not every method models.</summary>
[Flags]
public enum Features
{
    /// <summary>One machine, and at most one subcontractor with no limits: the problem of the paper.</summary>
    None = 0,

    /// <summary>More than one machine.</summary>
    SeveralMachines = 1,

    /// <summary>More than one subcontractor.</summary>
    SeveralSubcontractors = 2,

    /// <summary>A smallest or largest batch size.</summary>
    BatchSizes = 4,

    /// <summary>A limit on the number of batches.</summary>
    BatchCounts = 8,

    /// <summary>A weight other than 1.</summary>
    Weights = 16,

    /// <summary>A due time that costs something to miss.</summary>
    LateCosts = 32,
}
