using System.Collections.Immutable;
using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>
/// A problem while it is being read, whatever the format. A reader reports what it cannot read and puts a harmless value in its
/// place, so that the core can still check the rest and one run finds every fault.
/// </summary>
/// <param name="file">The file.</param>
/// <param name="options">Values that override the file's.</param>
/// <param name="locate">Where in the file a field of the problem came from.</param>
internal sealed class Draft(TextFile file, ReadOptions options, Func<Draft, Fault, InputPlace> locate)
{
    private readonly List<(Fault Fault, InputPlace? Place)> faults = [];
    private readonly List<string> notices = [];
    private Fault? firstRounding;
    private int roundings;

    public List<Job> Jobs { get; } = [];

    public List<Subcontractor> Subcontractors { get; } = [];

    public List<Machine>? Machines { get; set; }

    public decimal TimeValue { get; set; } = 1;

    public TimeUnit TimeUnit { get; set; }

    public ReadOptions Options => options;

    /// <summary>What is being read. Faults are reported against it.</summary>
    public (ProblemPart Part, int Index, int? Quote) Owner { get; set; }

    /// <summary>Records a fault in a field of the <see cref="Owner"/>.</summary>
    /// <param name="field">The field's JSON name; empty for the owner as a whole.</param>
    /// <param name="message">The offending value and the fix.</param>
    /// <param name="place">Where the fault is, if the field does not say.</param>
    public void Report(string field, string message, InputPlace? place = null)
    {
        faults.Add((At(field, message), place));
        if (faults.Count > FileLimits.Faults) throw Failure();
    }

    /// <summary>The faults so far, and last one that ends the reading.</summary>
    public InputException Abandon(InputPlace place, string message) => new([.. Failure().Faults, new InputFault(place, message)]);

    public void Notice(InputPlace place, string message) => notices.Add(new InputFault(place, message).ToString());

    public void Add(Job job)
    {
        if (Jobs.Count == Limits.Jobs)
            throw Abandon(file.Place, Invariant($"The file is past the limit of {Limits.Jobs:N0} jobs. Plan them in parts."));
        Jobs.Add(job);
    }

    /// <summary>The value with no more decimal places than a problem may have.</summary>
    public decimal Round(string field, decimal value)
    {
        if (value.Scale <= Limits.DecimalPlaces) return value;
        var rounded = Math.Round(value, Limits.DecimalPlaces, MidpointRounding.AwayFromZero);

        // A double is good for 15 digits, and a difference of two doubles for fewer.
        var noise = 1e-11m + (Math.Abs(value) * 1e-15m);
        if (Math.Abs(value - rounded) > noise && roundings++ == 0)
            firstRounding = At(field, Invariant($"{value:0.############} was rounded to {rounded:0.######}"));
        return rounded;
    }

    /// <exception cref="InputException">The reader or the core found faults.</exception>
    public LoadedProblem Finish(ImmutableArray<ExtraColumn> extraColumns)
    {
        var problem = Build();
        if (problem is null || faults.Count > 0) throw Failure();
        if (file.IsEncodingAssumed)
            Notice(file.Place, "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.");
        if (firstRounding is { } first)
        {
            var others = roundings == 1 ? "" : Invariant($", and {roundings - 1:N0} more likewise");
            Notice(Locate(first), Invariant($"{first.Message}{others}. Numbers keep {Limits.DecimalPlaces} decimal places."));
        }

        return new LoadedProblem(problem, [.. notices], extraColumns);
    }

    private Problem? Build()
    {
        Owner = default;
        var timeValue = Override("timeValue", options.TimeValue) ?? TimeValue;
        var subcontractors = new List<Subcontractor>();
        foreach (var shop in Subcontractors)
        {
            Owner = (ProblemPart.Subcontractor, subcontractors.Count, null);
            subcontractors.Add(shop with
            {
                LogisticsTime = Override("logisticsTime", options.LogisticsTime) ?? shop.LogisticsTime,
                LogisticsCost = Override("logisticsCost", options.LogisticsCost) ?? shop.LogisticsCost,
            });
        }

        try
        {
            return new Problem(Jobs, subcontractors, Machines, timeValue, options.TimeUnit ?? TimeUnit);
        }
        catch (ProblemException error)
        {
            var causes = new FaultCauses(faults.Select(entry => entry.Fault));
            var fresh = error.Faults.Where(fault => !causes.Explain(fault, Jobs));
            faults.AddRange(fresh.Take(FileLimits.Faults + 1).Select(fault => (fault, (InputPlace?)null)));
            return null;
        }
    }

    private decimal? Override(string field, decimal? option) => option is { } value ? Round(field, value) : null;

    private Fault At(string field, string message) =>
        new(field, message) { Part = Owner.Part, Index = Owner.Index, QuoteIndex = Owner.Quote };

    private InputPlace Locate(Fault fault) => (fault.Part, fault.Field) switch
    {
        (ProblemPart.Problem, "timeValue") when options.TimeValue is not null => file.Place with { Field = "--time-value" },
        (ProblemPart.Subcontractor, "logisticsTime") when options.LogisticsTime is not null => file.Place with { Field = "--logistics-time" },
        (ProblemPart.Subcontractor, "logisticsCost") when options.LogisticsCost is not null => file.Place with { Field = "--logistics-cost" },
        _ => locate(this, fault),
    };

    private InputException Failure()
    {
        var listed = faults
            .OrderBy(entry => (entry.Fault.Part, entry.Fault.Index))
            .Take(FileLimits.Faults)
            .Select(entry => new InputFault(entry.Place ?? Locate(entry.Fault), entry.Fault.Message))
            .Distinct();
        var more = new InputFault(file.Place, Invariant($"There are more than {FileLimits.Faults:N0} faults. Fix these, then run again."));
        return new InputException([.. faults.Count > FileLimits.Faults ? listed.Append(more) : listed]);
    }
}
