namespace Outbatch.Files;

/// <summary>A problem as the sheets that read back as it.</summary>
internal static class ProblemSheets
{
    public static List<Sheet> Of(Problem problem)
    {
        var (jobs, shops) = (problem.Jobs, problem.Subcontractors);
        var plain = shops is [var only]
            && only == new Subcontractor(ShopSheets.SoleSubcontractor, only.LogisticsTime, only.LogisticsCost) ? only : null;
        var hasQuoteSheet = shops.Length > 1 && jobs.Any(job => !job.Quotes.IsEmpty);
        (Heading Heading, Func<Job, Cell> Of, bool IsUsed)[] columns =
        [
            (Headings.Job, job => job.Id, true),
            (Headings.InHouseTime, job => job.InHouseTime, true),
            (Headings.OutsourceTime, job => job.Quotes is [var quote] ? quote.Time : (decimal?)null, !hasQuoteSheet),
            (Headings.OutsourceCost, job => job.Quotes is [var quote] ? quote.Cost : (decimal?)null, !hasQuoteSheet),
            (Headings.InHouseCost, job => Unless(0, job.InHouseCost), true),
            (Headings.Pin, job => job.Pin.ToString(), true),
            (Headings.Weight, job => Unless(1, job.Weight), true),
            (Headings.Due, job => Due(problem, job), true),
            (Headings.LateCost, job => job.Due is null ? Unless(0, job.LateCost) : job.LateCost, true),
        ];
        columns = Array.FindAll(columns, column => column.IsUsed);
        return
        [
            Sheet(
                Headings.Jobs.Name,
                columns.Select(column => column.Heading),
                jobs.Select(job => Array.ConvertAll(columns, column => column.Of(job)))),
            SettingsOf(setting => Setting(problem, plain, setting)),
            Sheet(Headings.Subcontractors, (plain is null ? shops : []).Select(shop => (Cell[])
            [
                shop.Id, shop.LogisticsTime, shop.LogisticsCost,
                Unless(1, shop.MinBatchSize), (decimal?)shop.MaxBatchSize, (decimal?)shop.MaxBatches,
            ])),
            Sheet(Headings.Quotes, from job in hasQuoteSheet ? jobs : []
                                   from quote in job.Quotes
                                   select (Cell[])[job.Id, quote.Subcontractor, quote.Time, quote.Cost]),
            Sheet(Headings.Machines, (problem.Machines.SequenceEqual([Machine.Default]) ? [] : problem.Machines)
                .Select(machine => (Cell[])[machine.Id, machine.AvailableAt])),
        ];
    }

    /// <summary>A row for every setting, with its value and its note.</summary>
    public static Sheet SettingsOf(Func<Heading, Cell> valueOf) => new(
        Headings.Settings.Name,
        [
            [Headings.Setting.Name, Headings.Value.Name, "note"],
            .. Settings.All.Select(setting => (Cell[])[setting.Name, valueOf(setting), setting.Fix]),
        ]);

    public static Sheet Sheet(TableKind kind, IEnumerable<Cell[]> rows) => Sheet(kind.Name, kind.All, rows);

    private static Sheet Sheet(string name, IEnumerable<Heading> headings, IEnumerable<Cell[]> rows) =>
        new(name, [[.. headings.Select(heading => (Cell)heading.Name)], .. rows])
        {
            Notes = headings.ToDictionary(heading => heading.Name, heading => heading.Fix),
        };

    private static Cell Unless(decimal usual, decimal value) => value == usual ? null : (decimal?)value;

    private static Cell Due(Problem problem, Job job)
    {
        if (job.Due is not { } due || problem.Calendar is not { } calendar) return job.Due;
        if (calendar.EndAt(due, problem.TimeUnit) is not { } moment || calendar.TimeAt(moment, problem.TimeUnit) != due)
            return due;
        var day = moment.AddTicks(-1).Date;
        return calendar.TimeAt(day.AddDays(1), problem.TimeUnit) == due ? Cell.Day(day) : moment;
    }

    private static Cell Setting(
        Problem problem, Subcontractor? plain, Heading setting) => (setting.Field, problem.Calendar) switch
        {
            ("timeValue", _) => (Cell)problem.TimeValue,
            ("timeUnit", _) => new Clock(problem).Units,
            ("logisticsTime", _) => plain?.LogisticsTime,
            ("logisticsCost", _) => plain?.LogisticsCost,
            (CalendarText.Start, { } calendar) => calendar.Start,
            (CalendarText.Hours, { } calendar) => string.Join(", ", CalendarJson.Shifts(calendar)),
            (CalendarText.Days, { } calendar) => string.Join(", ", CalendarJson.Days(calendar)),
            (CalendarText.Holidays, { } calendar) => string.Join(", ", CalendarJson.Holidays(calendar)),
            _ => default,
        };
}
