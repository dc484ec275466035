namespace Outbatch.Files;

/// <summary>Reads the Settings sheet, and says which settings are missing. Each row is read as a column of one cell.</summary>
internal sealed class SettingsSheet(TableReader? table, Draft draft)
{
    private readonly List<(Row Row, Column Column)> rows = [];

    public decimal? LogisticsTime { get; private set; }

    public decimal? LogisticsCost { get; private set; }

    /// <summary>The rows, for the decision on the decimal separator.</summary>
    public IEnumerable<(Row Row, List<Column> Columns)> Amounts =>
        rows.Select(entry => (entry.Row, (List<Column>)[entry.Column]));

    /// <summary>Reads all but the amounts.</summary>
    public void ReadWords()
    {
        draft.Owner = default;
        foreach (var row in table?.Rows() ?? [])
        {
            var (name, value) = (table!.Columns[Headings.Setting]!, table.Columns[Headings.Value]!);
            var title = Title.Parse(value.Index, row[name.Index].ToString());
            var setting = Settings.Named(title);
            var cell = Settings.ValueIn(row, setting, table, draft);
            var text = cell.Text;
            if (setting is null)
            {
                var names = Settings.All.Select(each => each.Name);
                var fix = Spelling.Meant(title.Text, names) is { } meant
                    ? $"Did you mean {meant}?"
                    : $"Use one of: {string.Join(", ", names)}.";
                if (text != "") draft.Report("setting", $"{Wording.Quoted(title.Text)} is not a setting. {fix}", name.At(row));
                continue;
            }

            var column = Column.Of(setting, title, table.At(row.Number), draft);
            if (text != "" && Filled(setting) is not null && !Settings.Lists.Contains(setting))
                draft.Report("setting", "The setting is given twice. Keep one of the two.", column.Place);
            rows.Add((row.With(value.Index, cell), column));
            if (text != "" && setting.Measure == Measure.Text) ReadWord(column, text);
        }
    }

    public void ReadAmounts(CellReader cells)
    {
        draft.Owner = default;
        (LogisticsTime, LogisticsCost, draft.LateCost) =
            (Amount(Headings.LogisticsTime), Amount(Headings.LogisticsCost), Amount(Settings.LateCost));
        var timeValue = Amount(Settings.TimeValue) ?? draft.Options.TimeValue;
        draft.TimeValue = timeValue ?? 1;
        if (timeValue is not null || !draft.Options.NeedsTimeValue) return;
        var unit = draft.FinalTimeUnit.ToString().ToLowerInvariant()[..^1];
        var help = draft.HasCommandLine ? "`outbatch frontier`" : "the cost and time curve";
        draft.Notice(
            draft.File,
            $"No time value was given, so one job finishing one {unit} later costs 1. That decides the plan. "
            + $"Give {draft.Way(Settings.TimeValue.Name)}, or see {help} for the best plan at every value.");

        decimal? Amount(Heading setting)
        {
            var amount = Filled(setting) is var (row, column) ? cells.Amount(row, column) : null;
            if (amount is not < 0) return amount;
            draft.Report(setting.Field, FormattableString.Invariant($"{amount} is negative. Enter 0 or more."));
            return 0;
        }
    }

    public void RequireLogistics()
    {
        draft.Owner = default;
        if ((draft.Options.LogisticsTime ?? LogisticsTime) is null) Missing(Headings.LogisticsTime);
        if ((draft.Options.LogisticsCost ?? LogisticsCost) is null) Missing(Headings.LogisticsCost);
    }

    public InputPlace Locate(string field) =>
        rows.Where(entry => entry.Column.Heading.Field == field).OrderBy(IsEmpty).Select(entry => entry.Column.Place)
            .FirstOrDefault()
        ?? draft.File;

    private static bool IsEmpty((Row Row, Column Column) entry) => entry.Row[entry.Column.Index].IsEmpty;

    private (Row Row, Column Column)? Filled(Heading setting) =>
        rows.FindIndex(entry => entry.Column.Heading == setting && !IsEmpty(entry)) is >= 0 and var index ? rows[index] : null;

    private void ReadWord(Column column, string text)
    {
        var (setting, key) = (column.Heading, Spelling.Key(text));
        if (BrokenCell.Complaint(text) is { } complaint) draft.Report(setting.Field, complaint, column.Place);
        else if (setting == Settings.Start || Settings.Lists.Contains(setting))
            draft.Dates.Calendar.Add(setting.Field, text, column.Place);
        else if (setting == Settings.TimeUnit && Spelling.Unit(text) is { } unit) draft.TimeUnit = unit;
        else if (setting == Settings.DateOrder && key is "dmy" or "mdy") draft.Dates.IsDayFirst = key == "dmy";
        else if (setting == Settings.DecimalSeparator && (text is "." or "," || key is "point" or "comma"))
            draft.DecimalSeparator ??= text == "," || key == "comma" ? ',' : '.';
        else draft.Report(setting.Field, $"{Wording.Quoted(text)} cannot be read. {setting.Fix}", column.Place);
    }

    private void Missing(Heading setting)
    {
        var (place, sheet) = (Locate(setting.Field), table is null ? "" : $", or a row {setting.Name} on the Settings sheet");
        if (place.Row is not null)
        {
            draft.Report(setting.Field, $"This has no default. {setting.Fix}", place);
        }
        else
        {
            draft.Report(
                setting.Field,
                $"A table needs this option{sheet}. {setting.Fix}",
                place with { Field = draft.Way(setting.Name) });
        }
    }
}
