using System.Globalization;

namespace Outbatch.Files;

/// <summary>Turns a table of jobs into a problem. The rules are the same whichever format the rows come from.</summary>
internal sealed class JobTableReader
{
    private const string Subcontractor = "subcontractor";

    private readonly InputPlace file;
    private readonly Header header;
    private readonly Draft draft;
    private readonly Columns columns;
    private readonly List<int> rowOfJob = [];

    private JobTableReader(TextFile source, Header header, ReadOptions options)
    {
        (file, this.header) = (source.Place, header);
        draft = new Draft(source, options, (_, fault) => Locate(fault));
        columns = new Columns(header, draft, file);
    }

    public static LoadedProblem Read(TextFile source, Table table, ReadOptions options)
    {
        if (options.DecimalSeparator is { } given and not ('.' or ','))
            throw new InputException(source.Place with { Field = "--decimal-separator" }, $"\"{given}\" is not one. Use \".\" or \",\".");
        var header = Header.Find(table.Rows) ?? throw new InputException(
            source.Place, $"No header was found. Begin with a row that names {Columns.Expected}, separated by commas, semicolons or tabs.");
        return new JobTableReader(source, header, options).Read(table);
    }

    private static Pin ReadPin(ReadOnlySpan<char> cell) => cell.IsEmpty ? Pin.Free : Spelling.Key(cell.ToString()) switch
    {
        "free" => Pin.Free,
        "inhouse" => Pin.InHouse,
        "outsourced" or "outsource" => Pin.Outsourced,
        Subcontractor => Pin.To(Subcontractor),
        _ => Pin.To(Wording.Shortened(cell)),
    };

    private LoadedProblem Read(Table table)
    {
        var extra = new ExtraCells(columns.Extra);
        if (columns.AreComplete) ReadJobs(table, extra);
        DropUnlabelledTotals();
        ReadSettings();
        return draft.Finish(extra.ToColumns(draft.Jobs.Count));
    }

    private void ReadJobs(Table table, ExtraCells extra)
    {
        var body = new TableBody(table, header, columns, draft, file);
        var numbers = new NumberFormat(body.JobRows(report: false), columns.Known, table.CommaEndsCell, draft);
        var (id, pin, weight) = (columns[Heading.Job], columns[Heading.Pin], columns[Heading.Weight]);
        var (time, cost) = (columns[Heading.InHouseTime], columns[Heading.InHouseCost]);
        var (quotedTime, quotedCost) = (columns[Heading.OutsourceTime], columns[Heading.OutsourceCost]);
        var (due, lateCost) = (columns[Heading.Due], columns[Heading.LateCost]);
        if (id is null) draft.Notice(file, "There is no job column, so the jobs are numbered from 1.");

        foreach (var row in body.JobRows(report: true))
        {
            draft.Owner = (ProblemPart.Job, draft.Jobs.Count, null);
            rowOfJob.Add(row.Number);
            extra.Add(draft.Jobs.Count, row);
            var name = id is null ? rowOfJob.Count.ToString(CultureInfo.InvariantCulture) : row[id.Index].ToString();
            if (body.Objection(row) is { } message)
            {
                draft.Report("", message);
                draft.Add(new Job(name));
                continue;
            }

            draft.Add(new Job(name)
            {
                InHouseTime = numbers.Read(row, time, file),
                Quotes = Pair(numbers.Read(row, quotedTime, file), numbers.Read(row, quotedCost, file)) is { } quote ? [quote] : [],
                InHouseCost = numbers.Read(row, cost, file) ?? 0,
                Pin = pin is null ? Pin.Free : ReadPin(row[pin.Index]),
                Weight = numbers.Read(row, weight, file) ?? 1,
                Due = numbers.Read(row, due, file),
                LateCost = numbers.Read(row, lateCost, file) ?? 0,
            });
        }
    }

    private Quote? Pair(decimal? time, decimal? cost)
    {
        if (time is null && cost is null) return null;
        if (time is null || cost is null)
        {
            var (empty, other) = time is null ? (Heading.OutsourceTime, "cost") : (Heading.OutsourceCost, "time");
            draft.Report(empty.Field, $"The cell is empty, but the job has a quoted {other}. {empty.Fix}");
        }

        return new Quote(Subcontractor, time ?? 0, cost ?? 0);
    }

    private void DropUnlabelledTotals()
    {
        if (!TotalsRow.LastIsSum(draft.Jobs)) return;
        var (last, place) = (draft.Jobs[^1], file with { Row = rowOfJob[^1] });
        if (TotalsRow.CouldBeLabel(last.Id))
        {
            draft.Jobs.RemoveAt(draft.Jobs.Count - 1);
            draft.Notice(place, "The row is the sum of those above it, and was skipped.");
        }
        else if (!last.Quotes.IsEmpty)
        {
            draft.Notice(place, $"{Wording.Quoted(last.Id)} is the sum of the rows above it, but was read as a job. Remove it if it is a total.");
        }
    }

    private void ReadSettings()
    {
        draft.Owner = default;
        draft.Subcontractors.Add(new Subcontractor(Subcontractor, 0, 0));
        if (draft.Options.LogisticsTime is null) Missing("--logistics-time", "the time that each batch spends in transport");
        if (draft.Options.LogisticsCost is null) Missing("--logistics-cost", "what each batch costs to send");
        if (draft.Options.TimeValue is not null) return;
        var unit = (draft.Options.TimeUnit ?? TimeUnit.Hours).ToString().ToLowerInvariant()[..^1];
        draft.Notice(file, $"No time value was given, so one job finishing one {unit} later costs 1. That decides the plan; set it with --time-value.");
    }

    private void Missing(string option, string meaning) => draft.Report(option, $"A table needs this option. Give {meaning}, or 0.");

    private InputPlace Locate(Fault fault)
    {
        if (fault.Part != ProblemPart.Job) return file with { Field = fault.Field == "jobs" ? null : fault.Field };
        var column = columns.Known.Find(column => column.Heading.Field == fault.Field);
        var id = columns[Heading.Job] is null || column?.Heading == Heading.Job ? null : draft.Jobs.ElementAtOrDefault(fault.Index)?.Id;
        var owner = string.IsNullOrEmpty(id) ? null : $"job {Wording.Quoted(id)}";
        return file with { Row = rowOfJob[fault.Index], Owner = owner, Field = column?.Title.Text };
    }
}
