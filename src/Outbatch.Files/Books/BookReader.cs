namespace Outbatch.Files;

/// <summary>Turns a <see cref="Book"/> into a problem, and says in which cell each fault is.</summary>
internal sealed class BookReader
{
    private readonly Book book;
    private readonly Draft draft;
    private readonly JobSheet jobs;
    private readonly SettingsSheet settings;
    private readonly ShopSheets shops;
    private readonly QuoteSheet quotes;
    private readonly List<TableReader> tables = [];

    private BookReader(Book book, ReadOptions options)
    {
        (this.book, draft) = (book, new Draft(book.File, options, (_, fault) => Locate(fault)));
        var kind = book.JobsKind;
        if (book.Others.ContainsKey(Headings.Quotes))
            kind = kind with { Required = kind.Required[..2], Optional = [.. kind.Required[2..], .. kind.Optional] };
        settings = new SettingsSheet(Open(Headings.Settings), draft);
        shops = new ShopSheets(Open(Headings.Subcontractors), Open(Headings.Machines), draft);
        quotes = new QuoteSheet(Open(Headings.Quotes), draft);
        jobs = new JobSheet(Open(kind, book.Jobs), draft);
    }

    public static LoadedProblem Read(Book book, ReadOptions options) => options.DecimalSeparator is null or '.' or ','
        ? new BookReader(book, options).Read()
        : throw new InputException(book.File with { Field = "--decimal-separator" }, "That is not one. Use \".\" or \",\".");

    private TableReader? Open(TableKind kind, Table? table = null)
    {
        var reader = (table ?? book.Others.GetValueOrDefault(kind)) is { } found ? TableReader.Open(found, kind, draft) : null;
        if (reader is null) return null;
        tables.Add(reader);

        // The jobs' other columns are carried through, and the settings name theirs cell by cell.
        var unread = reader.Columns.Extra.Where(title => title.Text != "").Select(title => Wording.Quoted(title.Text));
        if (table is null && kind != Headings.Settings && Wording.List(unread) is not "" and var list)
        {
            var known = Wording.List(kind.All.Select(heading => heading.Name));
            draft.Notice(reader.Table.Place, $"These columns were not read: {list}. The plan uses only {known}.");
        }

        return reader;
    }

    private LoadedProblem Read()
    {
        book.Note(draft);

        // The settings say how to read numbers, and then have numbers of their own.
        settings.ReadWords();
        var rows = tables.SelectMany(table => table.Rows(report: false).Select(row => (row, table.Columns.Known)));
        var numbers = new NumberFormat(rows.Concat(settings.Amounts), book.Jobs.CommaEndsCell, draft);
        numbers.Expect(tables.SelectMany(table => table.Columns.Known));
        var cells = new CellReader(numbers, draft);
        settings.ReadAmounts(cells);

        shops.Read(cells, settings);
        jobs.Read(cells, hasQuoteSheet: book.Others.ContainsKey(Headings.Quotes));
        quotes.Read(cells);
        if (!book.Others.ContainsKey(Headings.Subcontractors) && jobs.MayHaveQuotes) settings.RequireLogistics();
        return draft.Finish(jobs.ExtraColumns) with
        {
            JobRows = [.. jobs.Rows.Take(draft.Jobs.Count)],
            Dialect = book.Text is not null && numbers.IsSettled
                ? book.Dialect with { DecimalSeparator = numbers.Separator }
                : book.Dialect,
        };
    }

    private InputPlace Locate(Fault fault) => fault.Part switch
    {
        ProblemPart.Job => quotes.Locate(fault) ?? jobs.Locate(fault),
        ProblemPart.Problem => settings.Locate(fault.Field),
        _ => shops.Locate(fault) ?? settings.Locate(fault.Field),
    };
}
