namespace Outbatch.Files;

/// <summary>A known column as one table has it.</summary>
/// <param name="Heading">What it holds.</param>
/// <param name="Title">Its header.</param>
/// <param name="Place">Where that header is.</param>
internal sealed record Column(Heading Heading, Title Title, InputPlace Place)
{
    public int Index => Title.Index;

    /// <summary>The unit of time that its header gives, if any.</summary>
    public DurationUnit? Unit { get; private init; }

    /// <summary>The column, with its header's unit read. A unit that does not suit it is reported.</summary>
    public static Column Of(Heading heading, Title title, InputPlace header, Draft draft, bool isMapped = false)
    {
        var column = new Column(heading, title, header with { Column = title.Index + 1, Field = Wording.Shortened(title.Text) });
        var unit = heading.Measure == Measure.Time ? title.Unit : Currency.Strip(title.Unit, out _).ToString();
        if (unit.Length == 0 || heading.Measure == Measure.Text) return column;
        if (heading.Measure == Measure.MoneyPerTime)
            unit = Currency.Strip(unit.Replace("per ", "", StringComparison.OrdinalIgnoreCase), out _).ToString();
        if (heading.Measure != Measure.Money && Duration.UnitOf(Spelling.Key(unit)) is { } known)
            return column with { Unit = known };

        var complaint = $"{Wording.Quoted(title.Unit)} is not a unit for this column.";
        var fix = heading.Measure == Measure.Money ? "Give whole prices, and at most a currency here." : "Use s, min, h or days.";
        if (isMapped) draft.Notice(column.Place, $"{complaint} The numbers were read as they stand.");
        else draft.Report("", $"{complaint} {fix}", column.Place);
        return column;
    }

    public InputPlace At(Row row) => Place with { Row = row.Number };
}
