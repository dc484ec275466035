namespace Outbatch.Files;

/// <summary>The row that names a table's columns.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Titles">Its cells.</param>
/// <param name="Known">How many of the table's columns it names.</param>
internal sealed record Header(int Row, Title[] Titles, int Known)
{
    private const int RowsSearched = 50;

    /// <summary>The row near the top that names the most known columns; null when none names any.</summary>
    public static Header? Find(IEnumerable<Row> rows, TableKind kind)
    {
        Header? best = null;
        foreach (var row in rows.Where(row => row.FirstFilled() >= 0).Take(RowsSearched))
        {
            var titles = TitlesOf(row);
            var known = kind.All.Count(heading => titles.Any(title => title.MatchWith(heading, kind) != Match.None));
            if (known > (best?.Known ?? 0)) best = new Header(row.Number, titles, known);
            if (known >= Math.Min(3, kind.All.Count())) break;
        }

        return best;
    }

    /// <summary>The first row that is not empty, as the header of a table whose columns are all unknown.</summary>
    public static Header First(IEnumerable<Row> rows) =>
        rows.Where(row => row.FirstFilled() >= 0).Select(row => new Header(row.Number, TitlesOf(row), 0)).FirstOrDefault()
            ?? new(1, [], 0);

    /// <summary>Whether a row is this header again, as at the top of each printed page.</summary>
    public bool IsRepeatedBy(Row row)
    {
        foreach (var title in Titles)
        {
            if (!row[title.Index].SequenceEqual(title.Text)) return false;
        }

        return true;
    }

    private static Title[] TitlesOf(Row row) =>
        [.. Enumerable.Range(0, row.Count).Select(index => Title.Parse(index, row[index].ToString()))];
}
