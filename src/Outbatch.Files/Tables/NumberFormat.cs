using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>How a table writes its numbers: one decimal separator and one currency, decided from all of its cells.</summary>
internal sealed class NumberFormat
{
    private readonly Draft draft;
    private readonly char separator;

    /// <summary>Why the separator is what it is; null when nothing settles it.</summary>
    private readonly string? reason;
    private readonly bool commaEndsCell;
    private string? currency;
    private bool hasRaisedAmbiguity;
    private bool hasAssumedPoint;

    public NumberFormat(IEnumerable<Row> rows, List<Column> columns, bool commaEndsCell, Draft draft)
    {
        (this.draft, this.commaEndsCell) = (draft, commaEndsCell);
        foreach (var column in columns.Where(column => column.Heading.Measure != Measure.Text))
        {
            Currency.Strip(column.Title.Unit, out var sign);
            if (Clash(sign) is { } clash) draft.Report(column.Title.Text, $"{Wording.Quoted(sign)} {clash}");
        }

        (separator, reason) = draft.Options.DecimalSeparator is { } given
            ? (given, "--decimal-separator gives")
            : Vote(rows, columns.FindAll(column => column.Heading.Measure != Measure.Text));
    }

    /// <summary>A cell's value in the problem's units; null when it is empty, and 0 after reporting that it cannot be read.</summary>
    public decimal? Read(Row row, Column? column, InputPlace file)
    {
        if (column is null || row[column.Index] is not { IsEmpty: false } cell) return null;
        var (heading, other) = (column.Heading, separator == '.' ? ',' : '.');
        var numeral = new Numeral(cell);
        if (!numeral.Currency.IsEmpty && heading.Measure is Measure.Time or Measure.Count)
            return Reject(cell, heading, $"is not a number. {heading.Fix}");
        if (numeral.Under(separator) is not { } value)
        {
            return Reject(cell, heading, numeral.Under(other) is null
                ? $"is not a number. {heading.Fix}"
                : $"does not fit the decimal {(separator == '.' ? "point" : "comma")} that {reason}. Write all numbers the same way.");
        }

        if (Math.Abs(value) > Limits.Value)
            return Reject(cell, heading, Invariant($"is past the limit of {Limits.Value:N0}. Use a larger unit."));
        if (Clash(numeral.Currency) is { } clash) return Reject(cell, heading, clash);
        if (reason is null && cell.ContainsAny('.', ',') && numeral.Under(other) is { } second && second != value)
            RaiseAmbiguity(cell, Math.Min(value, second), Math.Max(value, second), file with { Row = row.Number, Field = column.Title.Text });

        // A negative amount stays as typed, for the core to quote in its fault.
        if (column.Multiplier != column.Divisor && (value > 0 || heading == Heading.Due)) value = value * column.Multiplier / column.Divisor;
        return draft.Round(heading.Field, value);
    }

    // A cell votes when only one separator makes it a number. The minority is reported cell by cell later.
    private static (char Separator, string? Reason) Vote(IEnumerable<Row> rows, List<Column> columns)
    {
        int points = 0, commas = 0;
        string? firstPoint = null, firstComma = null;
        foreach (var row in rows.Take(Limits.Jobs))
        {
            foreach (var column in columns)
            {
                var cell = row[column.Index];
                if (!cell.ContainsAny('.', ',')) continue;
                var numeral = new Numeral(cell);
                var (point, comma) = (numeral.Under('.') is not null, numeral.Under(',') is not null);
                if (point && !comma && points++ == 0) firstPoint = Invariant($"row {row.Number} has in {Wording.Quoted(cell)}");
                if (comma && !point && commas++ == 0) firstComma = Invariant($"row {row.Number} has in {Wording.Quoted(cell)}");
            }
        }

        return commas > points ? (',', firstComma) : ('.', firstPoint);
    }

    // One option settles every such cell, so only the first is named.
    private void RaiseAmbiguity(ReadOnlySpan<char> cell, decimal small, decimal large, InputPlace place)
    {
        if (hasRaisedAmbiguity) return;
        if (commaEndsCell && !cell.Contains(','))
        {
            // Those who write decimal commas rarely separate cells with them.
            var message = Invariant($"{Wording.Quoted(cell)} was read as {small:0.###}. If it is {large}, give --decimal-separator \",\".");
            if (!hasAssumedPoint) draft.Notice(place, message);
            hasAssumedPoint = true;
            return;
        }

        hasRaisedAmbiguity = true;
        var choice = Invariant($"{Wording.Quoted(cell)} could be {small:0.###} or {large}, and no other number settles it.");
        draft.Report("decimalSeparator", $"{choice} Give --decimal-separator \".\" or --decimal-separator \",\".", place);
    }

    private string? Clash(ReadOnlySpan<char> sign) => sign.IsEmpty || Currency.AreSame(sign, currency ??= sign.ToString())
        ? null
        : $"is not in {currency}, as other costs are. Give all costs in one currency.";

    private decimal Reject(ReadOnlySpan<char> cell, Heading heading, string complaint)
    {
        draft.Report(heading.Field, $"{Wording.Quoted(cell)} {complaint}");
        return 0;
    }
}
