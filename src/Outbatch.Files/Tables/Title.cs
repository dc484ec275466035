namespace Outbatch.Files;

/// <summary>How sure it is that a header names a column, from the least.</summary>
internal enum Match
{
    None,
    Vague,
    Alias,
    Name,
    Mapped,
}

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

        // A unit without brackets, as in in_house_time_min, or in Hours alone.
        var last = text.AsSpan().LastIndexOfAny(" _/\n");
        var (name, word) = (text[..Math.Max(0, last)], text[(last + 1)..]);
        if (name.EndsWith("per", StringComparison.OrdinalIgnoreCase) && name is [.., ' ' or '_', _, _, _]) name = name[..^3];
        return (last > 0 || word.Length > 2) && (Spelling.Unit(word) is not null || Currency.Is(word))
            ? new Title(index, text, Spelling.Key(name), word)
            : new Title(index, text, Spelling.Key(text), "");
    }

    public Match MatchWith(Heading heading, TableKind kind)
    {
        if (kind.Mapped.TryGetValue(heading, out var header)) return Is(header) ? Match.Mapped : Match.None;
        if (kind.Mapped.Values.Any(Is)) return Match.None;

        // A weight with a unit is what the part weighs, not its priority.
        if (heading.Measure == Measure.Count && Unit.Length > 0) return Match.None;

        // The unit may stand for the last word, as in "Machine hours".
        var longer = Key + (Spelling.Unit(Unit) is not null ? "time" : Currency.Is(Unit) ? "cost" : "");
        return Key == heading.Key || longer == heading.Key ? Match.Name
            : heading.Aliases.Contains(Key) || heading.Aliases.Contains(longer) ? Match.Alias
            : heading.Vague.Contains(Key) || heading.Vague.Contains(longer) ? Match.Vague
            : Match.None;
    }

    private bool Is(string header) => header.Length > 0 && (Text.Equals(header, StringComparison.OrdinalIgnoreCase)
        || (Spelling.Key(header) is [_, ..] key && (key == Key || key == Spelling.Key(Text))));
}
