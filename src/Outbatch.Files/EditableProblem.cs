using System.Collections.Immutable;

namespace Outbatch.Files;

/// <summary>
/// A file's cells, for an editor. They are always the five sheets of a workbook, each with its header in the first row, and they
/// may have faults: <see cref="ProblemFile"/> finds those when it reads the sheets.
/// </summary>
/// <param name="Sheets">Jobs, Settings, Subcontractors, Quotes and Machines.</param>
/// <param name="Notices">What was left out on the way.</param>
public sealed record EditableProblem(IReadOnlyList<Sheet> Sheets, ImmutableArray<InputFault> Notices)
{
    /// <summary>Headers and settings with nothing filled in.</summary>
    public static EditableProblem Blank => new(
        [.. ProblemSheets.Of(new Problem([]))
            .Select(sheet => sheet.Name == Headings.Settings.Name ? ProblemSheets.SettingsOf(_ => default) : sheet)],
        []);

    /// <summary>The sheets that read back as a problem.</summary>
    public static EditableProblem Of(Problem problem) => new(ProblemSheets.Of(problem), []);

    /// <summary>Reads the rest of a stream in any format, and leaves it open.</summary>
    /// <exception cref="InputException">The file cannot be laid out in cells without a guess, or is JSON with faults.</exception>
    public static EditableProblem Read(Stream content, string fileName, ReadOptions options) =>
        SourceFile.Read(content, fileName, options.Encoding, file =>
        {
            if (file.Json is { } json) return Of(ProblemJsonReader.Read(json, options).Problem);
            var (book, draft) = (Book.Of(file, options), new Draft(file.Place, options, (_, _) => file.Place));
            book.Note(draft);
            var others = Headings.OtherSheets.Select(kind =>
                book.Others.TryGetValue(kind, out var table) ? Copy(table, kind, draft) : ProblemSheets.Sheet(kind, []));
            List<Sheet> sheets = [Copy(book.Jobs, book.JobsKind, draft), .. others];
            draft.RequireNoFaults();
            return new(
                [.. sheets.Select(sheet => sheet.Name == Headings.Settings.Name ? Completed(sheet) : sheet)], draft.Notices);
        });

    /// <summary>Writes the sheets as a workbook, and leaves the stream open.</summary>
    public void WriteWorkbook(Stream output) => WorkbookWriter.Write(output, Sheets);

    private static Sheet Copy(Table table, TableKind kind, Draft draft)
    {
        var reader = TableReader.ForCopying(table, kind, draft);
        List<Cell[]> rows = [[.. reader.Titles.Select(title => (Cell)title.Text)]];
        foreach (var row in reader.Rows())
        {
            if (reader.Objection(row) is { } objection) draft.Report("", objection, reader.At(row.Number));
            rows.Add([.. reader.Titles.Select(title => row.CellAt(title.Index))]);
        }

        return new Sheet(kind.Name, rows);
    }

    /// <summary>
    /// A row for every setting, in the usual order. Rows that fit none, or repeat one, follow for the reader to name.
    /// </summary>
    private static Sheet Completed(Sheet given)
    {
        var titles = given.Rows[0].Select((cell, index) => Title.Parse(index, cell.Text)).ToList();
        var (name, value) = (ColumnOf(Headings.Setting) ?? 0, ColumnOf(Headings.Value) ?? 1);
        var rows = ProblemSheets.SettingsOf(_ => default).Rows.ToList();
        foreach (var row in given.Rows.Skip(1).Where(row => row.ElementAtOrDefault(value).Text != ""))
        {
            var setting = Settings.Named(Title.Parse(0, row[name].Text));
            var own = setting is null ? null : rows[1 + Array.IndexOf(Settings.All, setting)];
            var texts = row.Skip(value + 1).Select(cell => cell.Text)
                .Where(text => setting == Settings.Holidays && DateText.Parse(text) is not null);
            if (Settings.Lists.Contains(setting))
                own![1] = string.Join("; ", texts.Prepend(row[value].Text).Prepend(own[1].Text).Where(text => text != ""));
            else if (own?[1].Text == "") (own[0], own[1]) = (row[name], row[value]);
            else rows.Add([row[name], row[value], ""]);
        }

        return given with { Rows = rows };

        int? ColumnOf(Heading heading) => titles.Find(title => title.MatchWith(heading, Headings.Settings) != Match.None)?.Index;
    }
}
