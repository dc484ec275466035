using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>A known column as one table has it.</summary>
/// <param name="Heading">What it holds.</param>
/// <param name="Title">Its header.</param>
/// <param name="Multiplier">With <paramref name="Divisor"/>, what takes its cells into the problem's time unit.</param>
/// <param name="Divisor">Applied last, so that 90 minutes are exactly 1.5 hours.</param>
internal sealed record Column(Heading Heading, Title Title, int Multiplier = 1, int Divisor = 1)
{
    public int Index => Title.Index;
}

/// <summary>Decides what each column of a header means.</summary>
internal sealed class Columns
{
    public const string Expected = "job, in_house_time, outsource_time and outsource_cost";

    private readonly Draft draft;
    private readonly InputPlace place;

    public Columns(Header header, Draft draft, InputPlace file)
    {
        (this.draft, place) = (draft, file with { Row = header.Row });
        var others = header.Titles.ToList();
        foreach (var heading in Heading.All)
        {
            var named = others.FindAll(title => title.Names(heading));
            if (named.Count == 0) named = others.FindAll(title => title.StandsFor(heading));
            if (named.Count == 0) continue;

            // Beside an id, a name is only a description.
            if (named.Count > 1 && (heading != Heading.Job || named[0].Key == named[1].Key))
                Report(named[1], Invariant($"Column {named[0].Index + 1} is also {heading.Name}. Remove or rename one of the two."));
            others.Remove(named[0]);
            Known.Add(WithUnit(heading, named[0]));
        }

        Extra = others;
        foreach (var heading in Heading.All.Where(heading => this[heading] is null)) ExplainAbsence(heading);
    }

    public List<Column> Known { get; } = [];

    public List<Title> Extra { get; }

    /// <summary>Whether the table has every column that it needs.</summary>
    public bool AreComplete { get; private set; } = true;

    public Column? this[Heading heading] => Known.Find(column => column.Heading == heading);

    private static int Seconds(TimeUnit unit) => unit switch
    {
        TimeUnit.Minutes => 60,
        TimeUnit.Hours => 3600,
        _ => 86_400,
    };

    private Column WithUnit(Heading heading, Title title)
    {
        var column = new Column(heading, title);
        if (title.Unit.Length == 0 || heading.Measure == Measure.Text) return column;
        var unit = heading.Measure == Measure.Time ? title.Unit : Currency.Strip(title.Unit, out _).ToString();
        if (unit.Length == 0) return column;
        if (heading.Measure == Measure.MoneyPerTime) unit = unit.Replace("per ", "", StringComparison.OrdinalIgnoreCase);

        int? seconds = Spelling.Unit(unit) is { } known ? Seconds(known) : Spelling.Key(unit) is "s" or "sec" or "seconds" ? 1 : null;
        if (heading.Measure == Measure.Money || seconds is not { } from)
        {
            var fix = heading.Measure == Measure.Money ? "Give whole prices, and at most a currency here." : "Use s, min, h or days.";
            Report(title, $"{Wording.Quoted(title.Unit)} is not a unit for this column. {fix}");
            return column;
        }

        var to = Seconds(draft.Options.TimeUnit ?? TimeUnit.Hours);
        if (from == to) return column;
        if (Math.Max(from, to) == Seconds(TimeUnit.Days))
            draft.Notice(At(title), "A day was converted as 24 hours. If you count working days, give all times in one unit.");
        return heading.Measure == Measure.Time ? new Column(heading, title, from, to) : new Column(heading, title, to, from);
    }

    private void ExplainAbsence(Heading heading)
    {
        var alike = Extra.Find(title =>
            title.Key.StartsWith(heading.Key, StringComparison.Ordinal) || Spelling.Meant(title.Key, [heading.Key]) is not null);

        // Jobs can be numbered, unless another column might be their names.
        if (heading == Heading.Job && Extra.TrueForAll(title => title.Text.Length == 0)) return;
        if (heading == Heading.Job || Heading.Required.Contains(heading))
        {
            AreComplete = false;
            var fix = alike is null ? $"A table needs {Expected}." : $"If {Wording.Quoted(alike.Text)} is that column, rename it.";
            draft.Report("", $"There is no column {heading.Name}. {fix}", place);
        }
        else if (alike is not null)
        {
            draft.Notice(At(alike), $"The column is only carried through. If the plan should use it, name it {heading.Name}.");
        }
    }

    private InputPlace At(Title title) => place with { Field = Wording.Shortened(title.Text) };

    private void Report(Title title, string message) => draft.Report("", message, At(title));
}
