using static Outbatch.Files.Figures;

namespace Outbatch.Files;

/// <summary>The HTML tables of a plan's jobs.</summary>
internal sealed class JobLists(PlanReport report, Clock clock)
{
    private const int MostExtraColumns = 4;

    private readonly Func<decimal, string> money = Money(report.Jobs.Select(job => job.Cost));
    private readonly bool hasDueTimes = report.HasDueTimes;

    public Markup Of(PlanGroup machine)
    {
        Field[] fields =
        [
            new("#", job => Number(job.Position)), Name,
            new("Start", job => clock.Begin(job.Times.Start)), new("Done", job => clock.End(job.Times.Completion)), .. Rest,
        ];
        return Table(fields, Markup.Of($"<tbody>{Rows(machine, fields)}</tbody>"));
    }

    public Markup Of(IEnumerable<PlanGroup> batches)
    {
        Field[] fields = [Name, new("Price", job => money(job.Cost)), .. Rest];
        return Table(fields, Markup.Of($"{batches.Select(batch => Markup.Of($"""
            <tbody><tr><th scope="rowgroup" colspan="{fields.Length}" class="words">Batch {batch.Batch}:
            back {(report.Problem.Calendar is null ? "at " : "")}{clock.End(batch.Outcome.Completion)}, for {Price(batch.Outcome.Cost)} with logistics</th></tr>
            {Rows(batch, fields)}</tbody>
            """))}"));
    }

    private static Field Name => new("Job", job => job.Job.Id, "words");

    private IEnumerable<Field> Rest =>
    [
        .. hasDueTimes ? (Field[])[new("Due", job => job.Job.Due is { } due ? clock.End(due) : ""), new("Late", Lateness, "words late")] : [],
        .. report.Source.ExtraColumns.Take(MostExtraColumns)
            .Select(column => new Field(column.Name, job => column.Values[job.Index].Text, "words")),
    ];

    private static Markup Table(Field[] fields, Markup bodies) => Markup.Of($"""
        <table class="list">
        <thead><tr>{fields.Select(field => Markup.Of($"<th scope=\"col\" class=\"{field.Look.Split(' ')[0]}\">{field.Title}</th>"))}</tr></thead>
        {bodies}
        </table>
        """);

    private static IEnumerable<Markup> Rows(PlanGroup group, Field[] fields) => group.Jobs.Select(job => Markup.Of(
        $"<tr data-job=\"{job.Index}\">{fields.Select(field => Markup.Of($"<td class=\"{field.Look}\">{field.Of(job)}</td>"))}</tr>"));

    private string Lateness(PlannedJob job) => job.Times.Tardiness > 0 ? $"{clock.Span(job.Times.Tardiness)}, costs {Price(job.LateCost)}" : "";

    private sealed record Field(string Title, Func<PlannedJob, string> Of, string Look = "figure");
}
