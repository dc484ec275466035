using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>Decides what each column of a header means.</summary>
internal sealed class Columns
{
    private readonly TableKind kind;
    private readonly Draft draft;
    private readonly InputPlace place;

    public Columns(Header header, TableKind kind, Draft draft, InputPlace table)
    {
        (this.kind, this.draft, place, Extra) = (kind, draft, table with { Row = header.Row }, [.. header.Titles]);
        foreach (var match in (Match[])[Match.Mapped, Match.Name, Match.Alias, Match.Vague])
        {
            foreach (var heading in kind.All.Where(heading => this[heading] is null)) Claim(heading, match);
        }

        foreach (var heading in kind.All.Where(heading => this[heading] is null)) ExplainAbsence(heading);
    }

    public List<Column> Known { get; } = [];

    public List<Title> Extra { get; }

    /// <summary>Whether the table has every column that it needs.</summary>
    public bool AreComplete { get; private set; } = true;

    private bool IsJobs => kind.Name == Headings.Jobs.Name;

    public Column? this[Heading heading] => Known.Find(column => ReferenceEquals(column.Heading, heading));

    private void Claim(Heading heading, Match match)
    {
        // A mere "cost" is the quote only where the table needs one.
        if (match == Match.Vague && !kind.Required.Contains(heading)) return;
        if (Extra.FindAll(title => title.MatchWith(heading, kind) == match) is not [var first, .. var others]) return;

        // Beside an id, a name is only a description.
        if (others is [var second, ..] && (heading.Field != "id" || first.Key == second.Key))
        {
            draft.Report(
                "", Invariant($"Column {first.Index + 1} is also {heading.Name}. Remove or rename one of the two."), At(second));
        }

        if (match == Match.Vague)
        {
            draft.Notice(
                At(first), $"The column was read as {heading.Name}. If it is not, {Rename(heading, "the one that is")}.");
        }

        Extra.Remove(first);
        Known.Add(Column.Of(heading, first, place, draft, isMapped: match == Match.Mapped));
    }

    private void ExplainAbsence(Heading heading)
    {
        var alike = Extra.Find(title =>
            title.Key.StartsWith(heading.Key, StringComparison.Ordinal) || Spelling.Meant(title.Key, [heading.Key]) is not null);
        var mapped = kind.Mapped.GetValueOrDefault(heading);
        if (mapped is [_, ..])
        {
            var headers =
                Wording.List(Extra.Where(title => title.Text != "").Select(title => Wording.Quoted(title.Text)), most: 20);
            Missing($"--column names {Wording.Quoted(mapped)}, which is not a header."
                + (headers == "" ? "" : $" Those left are {headers}."));
        }
        else if (heading == Headings.Job && IsJobs && (mapped == "" || Extra.TrueForAll(title => title.Text.Length == 0)))
        {
            // Unless another column might be their names.
            draft.Notice(place, "There is no job column, so the jobs are numbered from 1.");
        }
        else if (kind.Required.Contains(heading))
        {
            var fix = alike is null
                ? $"A table needs {kind.Expected}. Add it, or"
                : $"If {Wording.Quoted(alike.Text)} is that column,";
            var which = alike is null ? "the column that holds it" : "it";
            Missing($"There is no column {heading.Name}. {fix} {Rename(heading, which)}.");
        }
        else if (alike is not null && mapped is null && IsJobs)
        {
            draft.Notice(At(alike), $"The plan does not use this column. If it should, name it {heading.Name}.");
        }
    }

    private string Rename(Heading heading, string what) =>
        IsJobs && draft.HasCommandLine ? $"rename {what} or give --column {heading.Name}=HEADER" : $"rename {what}";

    private void Missing(string message)
    {
        AreComplete = false;
        draft.Report("", message, place);
    }

    private InputPlace At(Title title) => place with { Column = title.Index + 1, Field = Wording.Shortened(title.Text) };
}
