namespace Outbatch.Experiments;

/// <summary>A row of Table 2, which is a class, or of Table 3, which has no set and is all classes of a size.</summary>
internal sealed record Row(int Jobs, DistributionSet? Set);

/// <summary>One method's means in one row. Gaps and shares are in percent. A mean of nothing is null.</summary>
internal sealed record Indicators(double? Objective, double? Seconds, double? Gap)
{
    public double? Proven { get; init; }

    public double? Outsourced { get; init; }

    /// <summary>The gap with the optimum in place of the method's bound.</summary>
    public double? Distance { get; init; }

    /// <summary>The runs that gave a result, with a plan or without.</summary>
    public int Runs { get; init; }

    public int Plans { get; init; }

    public static Indicators Of(IEnumerable<SavedRun> saved, IReadOnlyDictionary<Instance, Outcome> references)
    {
        var runs = saved.Where(run => run.Outcome.Failure is null).ToList();
        var plans = runs.FindAll(run => run.Outcome.Objective is not null);
        var optima = plans.ConvertAll(run => references[run.Trial.Instance]);

        // A run without a plan has a gap of 100%: leaving it out would flatter the method.
        return new(
            plans.Average(run => (double?)run.Outcome.Objective),
            runs.Average(run => (double?)run.Outcome.SolveSeconds),
            runs.Average(run => (double?)(Above(run.Outcome.LowerBound, run) ?? 100)))
        {
            Proven = runs is [] ? null : runs.Count(run => run.Outcome.Status == SolveStatus.Optimal),
            Outsourced = plans.Average(run => 100.0 * run.Outcome.OutsourcedJobs / run.Trial.Instance.Jobs),
            Distance = optima.TrueForAll(optimum => optimum.Status == SolveStatus.Optimal)
                ? plans.Zip(optima, (run, optimum) => Above(optimum.LowerBound, run)).Average()
                : null,
            Runs = runs.Count,
            Plans = plans.Count,
        };
    }

    // Every job of an instance takes time, so no objective is 0.
    private static double? Above(decimal floor, SavedRun run) =>
        100 * (double?)(run.Outcome.Objective - floor) / (double?)run.Outcome.Objective;
}

/// <summary>A column of the tables, under the paper's name for it.</summary>
internal sealed record Column(string Name, string Meaning, string Format, Func<Indicators, double?> Value)
{
    public static Column Seconds { get; } = new("ST", "Mean seconds to build and solve.", "#,0.00", row => row.Seconds);

    public static Column Gap { get; } =
        new("G%", "Mean of (objective − the method's bound) / objective; 100 without a plan.", "0.00", row => row.Gap);

    public static Column[] All { get; } =
    [
        new("OF", "Mean objective of the plans found.", "#,0.0", row => row.Objective),
        Seconds,
        Gap,
        new("opt#", "Runs that proved their plan optimal.", "0", row => row.Proven),
        new("out%", "Mean share of the jobs that are sent out.", "0", row => row.Outsourced),
        new("D%", "The true distance: mean of (objective − optimum) / objective.", "0.00", row => row.Distance),
    ];
}
