using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>Tells a table's jobs from the rest of its rows, and checks that their cells line up with the header.</summary>
internal sealed class TableBody(Table table, Header header, Columns columns, Draft draft, InputPlace file)
{
    private readonly int jobColumn = columns[Heading.Job]?.Index ?? -1;
    private readonly int lastRequired = Heading.Required.Max(heading => columns[heading]?.Index ?? 0);
    private readonly HashSet<string> noticed = [];
    private bool hasShortRows;

    /// <summary>The rows that hold jobs.</summary>
    /// <param name="report">Whether to report what is skipped or damaged, which one of the passes should.</param>
    public IEnumerable<Row> JobRows(bool report)
    {
        foreach (var row in table.Rows)
        {
            if (report && row.Damage is { } damage) throw draft.Abandon(At(row), damage);
            if (row.FirstFilled() is not (>= 0 and var first) || row.Number == header.Row || header.IsRepeatedBy(row)) continue;
            var skipped = row.Number < header.Row ? "Text above the header was skipped."
                : TotalsRow.IsLabel(row[row[jobColumn].IsEmpty ? first : jobColumn]) ? "The totals row was skipped. If it is a job, rename it."
                : null;
            if (report && (skipped ?? row.Doubt) is { } notice) Notice(row, notice, once: row.Number < header.Row);
            if (skipped is null) yield return row;
        }
    }

    /// <summary>Why the row's cells cannot be read as a job under their headers, if they cannot.</summary>
    public string? Objection(Row row)
    {
        if (HoldsUnits(row)) return "The row has no job and no number. Remove it, and put any units in the header: in_house_time (min).";
        var width = header.Titles.Length;
        if (row.Count == width) return null;
        var counts = Invariant($"The row has {row.Count} cells, and the header has {width}.");
        if (row.Count > width)
        {
            return row.FirstFilled(width) >= 0 || MayHaveSplitNumber(row)
                ? $"{counts} Put quotes round any cell that has the separator in it, such as \"13,75\", or name the extra column."
                : null;
        }

        // A cut can fall inside a number, so a short last row passes only in a table whose rows are short by habit.
        if (row.IsUnfinished && (row.Count <= lastRequired || !hasShortRows))
            return $"{counts} The file ends here, so it may have been cut. Save it again, or add the missing separators.";
        hasShortRows = true;
        Notice(row, "This row, and any other that is shorter than the header, was read with its last cells empty.", once: true);
        return null;
    }

    public InputPlace At(Row row) => file with { Row = row.Number };

    private bool HoldsUnits(Row row)
    {
        if (row.Number != header.Row + 1 || !row[jobColumn].IsEmpty) return false;
        return columns.Known.TrueForAll(column => !row[column.Index].ContainsAnyInRange('0', '9'));
    }

    // Surplus empty cells are harmless, unless an unquoted comma has pushed a number into the optional columns.
    private bool MayHaveSplitNumber(Row row) =>
        table.CommaEndsCell && row.FirstFilled(lastRequired + 1) is >= 0 and var next && char.IsAsciiDigit(row[next][0]);

    private void Notice(Row row, string message, bool once)
    {
        if (noticed.Add(message) || !once) draft.Notice(At(row), message);
    }
}
