namespace Outbatch.Files;

/// <summary>A table as any format gives it.</summary>
/// <param name="Rows">The rows, blank ones too. They can be walked more than once, and each is valid until the next is read.</param>
/// <param name="CommaEndsCell">Whether a comma typed in a number would have split it in two.</param>
internal sealed record Table(IEnumerable<Row> Rows, bool CommaEndsCell);

/// <summary>One row of cells. A source fills the same instance again and again, so that reading allocates nothing.</summary>
internal sealed class Row
{
    private readonly List<int> ends = [];
    private char[] text = new char[256];

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Number { get; private set; }

    /// <summary>Why the table cannot be read from here on, if it cannot. No row follows a damaged one.</summary>
    public string? Damage { get; set; }

    /// <summary>Something odd about the row that its source could still read.</summary>
    public string? Doubt { get; set; }

    /// <summary>Whether the file ends in this row without closing it.</summary>
    public bool IsUnfinished { get; set; }

    public int Count => ends.Count;

    /// <summary>The characters in all cells.</summary>
    public int Length { get; private set; }

    /// <summary>Whether a cell has a zero character, which no text does.</summary>
    public bool IsBinary => text.AsSpan(0, Length).Contains('\0');

    /// <summary>The cell that is being filled.</summary>
    public ReadOnlySpan<char> OpenCell => text.AsSpan(Start(Count)..Length);

    /// <summary>A cell without the blanks around it; empty when the row has no such cell.</summary>
    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)Count ? text.AsSpan(Start(column)..ends[column]).Trim().Trim("\u200b\ufeff\u001a") : [];

    /// <summary>The first cell at or after a column that is not empty, or -1.</summary>
    public int FirstFilled(int from = 0)
    {
        for (var column = from; column < Count; column++)
        {
            if (!this[column].IsEmpty) return column;
        }

        return -1;
    }

    public void Begin(int number)
    {
        (Number, Length, Doubt) = (number, 0, null);
        ends.Clear();
    }

    public void Append(char letter)
    {
        if (Length == text.Length) Array.Resize(ref text, Length * 2);
        text[Length++] = letter;
    }

    public void EndCell() => ends.Add(Length);

    private int Start(int column) => column == 0 ? 0 : ends[column - 1];
}
