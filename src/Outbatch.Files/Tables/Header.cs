namespace Outbatch.Files;

/// <summary>A header cell, taken apart.</summary>
/// <param name="Index">The column's position, from 0.</param>
/// <param name="Text">The header as it was typed.</param>
/// <param name="Key">The <see cref="Spelling.Key"/> of its name.</param>
/// <param name="Unit">What follows the name, such as <c>min</c> in <c>p (min)</c>; empty for nothing.</param>
internal sealed record Title(int Index, string Text, string Key, string Unit)
{
    public static Title Parse(int index, string text)
    {
        if (text.AsSpan().IndexOfAny('(', '[') is > 0 and var open && text[^1] is ')' or ']')
            return new Title(index, text, Spelling.Key(text[..open]), text[(open + 1)..^1].Trim());

        // A unit without brackets, as in in_house_time_min.
        var last = text.AsSpan().LastIndexOfAny(" _/");
        return last > 0 && text[(last + 1)..] is var word && (Spelling.Unit(word) is not null || Currency.Is(word))
            ? new Title(index, text, Spelling.Key(text[..last]), word)
            : new Title(index, text, Spelling.Key(text), "");
    }

    /// <summary>Whether this is the heading's own name. A weight with a unit is what the part weighs, not its priority.</summary>
    public bool Names(Heading heading) => Key == heading.Key && (heading.Measure != Measure.Count || Unit.Length == 0);

    public bool StandsFor(Heading heading) => Names(heading) || heading.Aliases.Contains(Key);
}

/// <summary>The row that names a table's columns.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Titles">Its cells.</param>
internal sealed record Header(int Row, Title[] Titles)
{
    private const int RowsSearched = 50;

    /// <summary>How many of the known columns it names.</summary>
    public int Known { get; } = Heading.All.Count(heading => Titles.Any(title => title.StandsFor(heading)));

    /// <summary>The row near the top that names the most known columns; null when none names any.</summary>
    public static Header? Find(IEnumerable<Row> rows)
    {
        Header? best = null;
        foreach (var row in rows.Where(row => row.FirstFilled() >= 0).Take(RowsSearched))
        {
            var header = new Header(row.Number, [.. Enumerable.Range(0, row.Count).Select(index => Title.Parse(index, row[index].ToString()))]);
            if (header.Known > (best?.Known ?? 0)) best = header;
            if (header.Known >= Heading.Required.Length) break;
        }

        return best;
    }

    /// <summary>Whether a row is this header again, as at the top of each printed page.</summary>
    public bool IsRepeatedBy(Row row)
    {
        foreach (var title in Titles)
        {
            if (!row[title.Index].SequenceEqual(title.Text)) return false;
        }

        return true;
    }
}
