namespace Outbatch.Files;

/// <summary>What a file leaves open. A value given here overrides the file's.</summary>
public sealed record ReadOptions
{
    /// <summary>Every subcontractor's logistics time (<c>--logistics-time</c>).</summary>
    public decimal? LogisticsTime { get; init; }

    /// <summary>Every subcontractor's logistics cost (<c>--logistics-cost</c>).</summary>
    public decimal? LogisticsCost { get; init; }

    /// <summary>What it costs when one job completes one time unit later (<c>--time-value</c>).</summary>
    public decimal? TimeValue { get; init; }

    /// <summary>The unit of every time that names none of its own (<c>--time-unit</c>).</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>A table's decimal separator, point or comma (<c>--decimal-separator</c>).</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>The name or code page of the encoding, for a file without a byte-order mark (<c>--encoding</c>).</summary>
    public string? Encoding { get; init; }
}
