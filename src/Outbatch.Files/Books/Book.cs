namespace Outbatch.Files;

/// <summary>The tables that hold one problem: that of a text file, or the sheets of a workbook.</summary>
/// <param name="File">Where they come from.</param>
/// <param name="JobsKind">The columns of the jobs, with those that the user mapped.</param>
/// <param name="Jobs">The jobs.</param>
internal sealed record Book(InputPlace File, TableKind JobsKind, Table Jobs)
{
    /// <summary>Those of <see cref="Headings.OtherSheets"/> that have more than a header.</summary>
    public Dictionary<TableKind, Table> Others { get; } = [];

    private List<string> UnreadSheets { get; } = [];

    public TextFile? Text { get; private init; }

    public CsvDialect Dialect { get; private init; } = CsvDialect.Default;

    public static Book Of(SourceFile file, ReadOptions options)
    {
        if (file.Text is not { } text) return Of(file.Sheets, file.Place, options);
        var kind = Mapped(file.Place, options);
        var (table, dialect) = CsvTable.Of(text, kind);
        return new Book(file.Place, kind, table) { Text = text, Dialect = dialect };
    }

    public static Book Of(IReadOnlyList<Sheet> sheets, InputPlace file, ReadOptions options)
    {
        var kind = Mapped(file, options);
        var jobs = JobsSheet(sheets, file, kind, options.Sheet);
        var book = new Book(file, kind, jobs.ToTable(file));
        foreach (var sheet in sheets.Where(sheet => !ReferenceEquals(sheet, jobs)))
        {
            var (table, other) = (sheet.ToTable(file), KindOf(sheet));
            var headerRow = other is null ? 0 : Header.Find(table.Rows, other)?.Row ?? 0;
            if (!table.Rows.Any(row => row.Number > headerRow && row.FirstFilled() >= 0)) continue;
            if (other is null || !book.Others.TryAdd(other, table)) book.UnreadSheets.Add(sheet.Name);
        }

        return book;
    }

    /// <summary>Tells of what was assumed or left out in opening the file.</summary>
    public void Note(Draft draft)
    {
        draft.NoteEncoding(Text);
        if (UnreadSheets.Count > 0)
            draft.Notice(File, $"These sheets were not read: {Wording.List(UnreadSheets.Select(name => Wording.Quoted(name)))}.");
    }

    private static bool IsNamed(Sheet sheet, TableKind kind) =>
        Spelling.Key(sheet.Name).TrimEnd('s') == Spelling.Key(kind.Name).TrimEnd('s');

    private static TableKind? KindOf(Sheet sheet) => Array.Find(Headings.OtherSheets, kind => IsNamed(sheet, kind));

    private static Sheet JobsSheet(IReadOnlyList<Sheet> sheets, InputPlace file, TableKind kind, string? name)
    {
        var filled = sheets.Where(sheet => sheet.Rows.Count > 0 && !sheet.IsHidden).ToList();
        var unclaimed = filled.FindAll(sheet => KindOf(sheet) is null);
        var found = name is not null
            ? sheets.FirstOrDefault(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            : sheets.FirstOrDefault(sheet => IsNamed(sheet, kind)) ?? Only(filled) ?? Only(unclaimed)
                ?? Only(unclaimed.FindAll(sheet => Header.Find(sheet.ToTable(file).Rows, kind)?.Known > 1));
        if (found is not null) return found;
        if (filled is []) throw new InputException(file, "The workbook is empty. Enter the jobs in a sheet, and save it.");

        var trouble = name is null ? "No sheet is named Jobs." : $"There is no sheet {Wording.Quoted(name)}.";
        var names = Wording.List(filled.Select(sheet => Wording.Quoted(sheet.Name)), most: 20);
        var fault = new InputFault(file with { Field = "--sheet" }, $"{trouble} Say which of {names} has the jobs.");
        throw new InputException([fault with { Choices = [.. filled.Select(sheet => sheet.Name)] }]);

        static Sheet? Only(List<Sheet> candidates) => candidates is [var only] ? only : null;
    }

    // Either side of a pair may be the column's own name.
    private static TableKind Mapped(InputPlace file, ReadOptions options)
    {
        var kind = Headings.Jobs with { Mapped = [] };
        foreach (var (left, right) in options.Columns ?? new Dictionary<string, string>())
        {
            var (heading, header) = Named(left) is { } named ? (named, right) : (Named(right), left);
            if (heading is not null && kind.Mapped.TryAdd(heading, header.Trim())) continue;
            var names = string.Join(", ", kind.All.Select(each => each.Name));
            throw new InputException(
                file with { Field = "--column" },
                $"{Wording.Quoted(left)} is not a column, or is named twice. Use one of: {names}.");
        }

        return kind;

        Heading? Named(string name) => kind.All.FirstOrDefault(heading => heading.Key == Spelling.Key(name));
    }
}
