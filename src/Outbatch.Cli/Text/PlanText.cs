using System.Collections.Immutable;
using static Outbatch.Cli.Text.Figures;

namespace Outbatch.Cli.Text;

/// <summary>A plan at a glance. The cost and the verdict come last, where a terminal leaves them in view.</summary>
internal sealed class PlanText(Page page, Evaluation evaluation, bool listAll)
{
    // A plan with more jobs than this is summarised: each of its lists shows only its start.
    private const int LongPlan = 60;
    private const int RowsInSummary = 10;
    private const int NamesInSummary = 6;

    private readonly Problem problem = evaluation.Problem;
    private readonly Plan plan = evaluation.Plan;
    private readonly bool summarise = !listAll && evaluation.Jobs.Length > LongPlan;
    private readonly string units = evaluation.Problem.TimeUnit.ToString().ToLowerInvariant();

    private int MostRows => summarise ? RowsInSummary : int.MaxValue;

    public static void Write(Terminal terminal, SolveResult result, Saving? saving, bool listAll)
    {
        using var page = new Page(terminal);
        if (result.Evaluation is { } evaluation) new PlanText(page, evaluation, listAll).WriteSections();
        page.Heading(Verdict.OnProof(result));
        if (saving is not null && Verdict.OnSaving(saving, result.Evaluation!.Problem) is { } sentence) page.Line(sentence);
    }

    private static string Jobs(int count) => Count(count, "job", "jobs");

    private void WriteSections()
    {
        if (problem.Jobs.IsEmpty)
        {
            page.Heading("There are no jobs to plan.");
            return;
        }

        var busy = plan.InHouse.Where(list => !list.Jobs.IsEmpty).ToList();
        if (busy is []) page.Heading("Make nothing in-house.");
        foreach (var list in busy) WriteMachine(list);

        if (plan.Batches.IsEmpty) page.Heading("Send nothing out.");
        foreach (var batches in Enumerable.Range(0, plan.Batches.Length).GroupBy(index => plan.Batches[index].Subcontractor))
            WriteBatches(batches.Key, [.. batches.OrderBy(index => evaluation.Batches[index].Completion)]);

        if (summarise) page.Heading("This is a summary. --all or --format json lists every job.");
        WriteCosts();
    }

    private void WriteMachine(WorkList list)
    {
        var place = list.Machine == Machine.Default.Id ? "in-house" : $"on {list.Machine}";
        page.Heading($"Make {Jobs(list.Jobs.Length)} {place}, in this order (times in {units})");
        var shown = list.Jobs.Take(MostRows).ToList();
        var time = Aligned(shown.Select(id => TimesOf(id).Completion).Append(TimesOf(shown[0]).Start));
        page.Table(
            [Column.Figure("#"), Column.Words("Job"), Column.Figure("Start"), Column.Figure("Done")],
            shown.Select((id, index) => new[] { Number(index + 1), id, time(TimesOf(id).Start), time(TimesOf(id).Completion) }));
        if (list.Jobs.Length - shown.Count is > 0 and var more)
            page.Line($"  ... and {Number(more)} more, the last done at {Number(TimesOf(list.Jobs[^1]).Completion)}");
    }

    /// <param name="subcontractor">Who gets the batches.</param>
    /// <param name="batches">Their positions in the plan, in the order that they come back.</param>
    private void WriteBatches(string subcontractor, List<int> batches)
    {
        var jobs = Jobs(batches.Sum(index => plan.Batches[index].Jobs.Length));
        page.Heading($"Send {jobs} to {subcontractor} now, in {Count(batches.Count, "batch", "batches")} (times in {units})");
        var shown = batches.Take(MostRows)
            .Select(index => (plan.Batches[index].Jobs, Outcome: evaluation.Batches[index])).ToList();
        var time = Aligned(shown.Select(batch => batch.Outcome.Completion));
        var money = Money(shown.Select(batch => batch.Outcome.Cost));
        page.Table(
            [Column.Figure("#"), Column.Figure("Back"), Column.Figure("Cost"), Column.Words("Jobs")],
            shown.Select((batch, index) =>
                new[] { Number(index + 1), time(batch.Outcome.Completion), money(batch.Outcome.Cost), Names(batch.Jobs) }));
        if (batches.Count - shown.Count is > 0 and var more)
            page.Line($"  ... and {Number(more)} more, the last back at {Number(evaluation.Batches[batches[^1]].Completion)}");
    }

    private void WriteCosts()
    {
        var totals = evaluation.Totals;
        var rate = Money(problem.TimeValue)(problem.TimeValue);
        List<(string Name, decimal Cost, string Basis)> parts =
        [
            ("Waiting", totals.TimeCost, $"{Number(totals.CompletionTime)} job-{units} at {rate}"),
            ("Lateness", totals.LateCost, Jobs(evaluation.Jobs.Count(job => job.Tardiness > 0))),
            ("In-house work", totals.InHouseCost, Jobs(plan.InHouse.Sum(list => list.Jobs.Length))),
            ("Quotes", totals.OutsourcingCost, Jobs(plan.Batches.Sum(batch => batch.Jobs.Length))),
            ("Logistics", totals.LogisticsCost, Count(plan.Batches.Length, "batch", "batches")),
        ];
        parts = [.. parts.Where(part => part.Cost != 0), ("Total", totals.Objective, "")];
        var money = Money(parts.Select(part => part.Cost));
        page.Heading("Cost");
        page.Table(
            [Column.Words(), Column.Figure(), Column.Words()],
            parts.Select(part => new[] { part.Name, money(part.Cost), part.Basis }));
    }

    private JobTimes TimesOf(string job) => evaluation.Jobs[problem.IndexOf(job)];

    // A name that holds the separator is quoted, or it would read as two jobs.
    private string Names(ImmutableArray<string> jobs)
    {
        var count = summarise ? Math.Min(NamesInSummary, jobs.Length) : jobs.Length;
        var names = string.Join(", ", jobs.Take(count).Select(id => id.Contains(',') ? $"\"{id}\"" : id));
        return count < jobs.Length ? $"{names} and {Number(jobs.Length - count)} more" : names;
    }
}
