using Outbatch.Files;
using static Outbatch.Files.Figures;

namespace Outbatch.Cli.Text;

/// <summary>An explanation as a table, with the closest decisions first, and those in sentences.</summary>
internal static class ExplanationText
{
    private const int MostRows = 60;
    private const int MostInSentences = 3;

    public static void Write(Page page, Explanation explanation, bool listAll)
    {
        var jobs = explanation.Jobs.OrderBy(job => job.CostOfSwitch ?? decimal.MaxValue).ToList();
        var shown = listAll ? jobs : [.. jobs.Take(MostRows)];
        if (jobs.Count > 1) WriteTable(page, explanation, shown);
        if (shown.Count < jobs.Count) page.Line($"  ... and {Number(jobs.Count - shown.Count)} more. --all lists every job.");
        if (jobs.Count > 1 && shown.Exists(job => !job.IsProven))
            page.Line("  ~ rests on a plan that is not proven optimal, ? was not reached in time.");
        foreach (var job in jobs.Take(MostInSentences)) page.Paragraph(string.Join(' ', Reasons.For(job, explanation)));
        if (jobs.Count > MostInSentences) page.Paragraph("--job NAME says this for any job.");
        PlanText.WriteVerdict(page, explanation.Result);
    }

    private static void WriteTable(Page page, Explanation explanation, List<JobExplanation> jobs)
    {
        var evaluation = explanation.Result.Evaluation!;
        var amounts = jobs.SelectMany(job =>
            job.Quotes.SelectMany(quote => (decimal?[])[quote.Quote.Cost, quote.BreakEvenCost]).Append(job.CostOfSwitch));
        var (money, hasSeveral) = (Money(amounts.OfType<decimal>()), evaluation.Problem.Subcontractors.Length > 1);
        Column[] columns =
        [
            Column.Words("Job"), Column.Words("Goes"), Column.Figure("Switch costs"),
            .. hasSeveral ? [Column.Words("Quote from")] : Array.Empty<Column>(),
            Column.Figure("Quoted"), Column.Figure("Break-even"),
        ];
        page.Heading("What a switch of sides would cost, and the price at which it breaks even");
        page.Table(columns, jobs.SelectMany(job => job.Quotes.DefaultIfEmpty().Select((quote, index) => (string[])
        [
            .. index > 0 ? ["", "", ""] : (string[])
            [
                Name(job),
                job.Subcontractor is null ? "in-house" : hasSeveral ? job.Subcontractor : "out",
                Figure(job, job.CostOfSwitch),
            ],
            .. hasSeveral ? [quote?.Quote.Subcontractor ?? ""] : Array.Empty<string>(),
            quote is null ? "" : money(quote.Quote.Cost),
            quote is null ? "" : Figure(job, quote.BreakEvenCost),
        ])));

        string Name(JobExplanation job) => job.Job.Id + (explanation.TardinessOf(job) > 0 ? " (late)" : "");

        string Figure(JobExplanation job, decimal? amount) =>
            amount is { } value ? (job.IsProven ? "" : "~") + money(value)
            : job is { IsProven: false, CostOfSwitch: null, Job: { MayStay: true, MayGo: true } } ? "?"
            : "-";
    }
}
