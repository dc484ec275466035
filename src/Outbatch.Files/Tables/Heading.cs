namespace Outbatch.Files;

/// <summary>What a column's cells measure.</summary>
internal enum Measure
{
    Text,
    Count,
    Time,
    Money,
    MoneyPerTime,
}

/// <summary>A column that a table may have, or a row of the Settings sheet.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Field">The field that the core's faults name.</param>
/// <param name="Measure">What its cells measure.</param>
/// <param name="Fix">
/// What to enter. It ends the message about a cell that cannot be read, and is the column's note in the template.
/// </param>
/// <param name="Aliases">Keys of other headers that serve when no column has the name itself.</param>
internal sealed record Heading(string Name, string Field, Measure Measure, string Fix, params string[] Aliases)
{
    public string Key { get; } = Spelling.Key(Name);

    /// <summary>Aliases that might mean something else. They serve last, and with a notice.</summary>
    public string[] Vague { get; init; } = [];
}

/// <summary>A kind of table: the columns that it may have and must have.</summary>
/// <param name="Name">Its sheet's name.</param>
/// <param name="Required">The columns that it must have. The first says what a row is about.</param>
/// <param name="Optional">The others.</param>
internal sealed record TableKind(string Name, Heading[] Required, params Heading[] Optional)
{
    /// <summary>
    /// The headers that the user has named for some columns. An empty one says that the table has no such column.
    /// </summary>
    public Dictionary<Heading, string> Mapped { get; init; } = [];

    /// <summary>Whether a row that is named "Total" is a sum.</summary>
    public bool HasTotals { get; init; } = true;

    public IEnumerable<Heading> All => [.. Required, .. Optional];

    public string Expected => Wording.List(Required.Select(heading => heading.Name));
}
