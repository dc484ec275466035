namespace Outbatch.Web;

/// <summary>A plan as the page shows it. Its HTML is the report's own.</summary>
internal sealed class PlanView(string run, PlanReport report, bool isFinal)
{
    public string Run => run;

    public bool IsFinal => isFinal;

    public decimal? Objective => report.Result.Objective;

    public string Summary => PlanPage.Summary(report, isFinal).ToString();

    public string Chart => PlanPage.Chart(report).ToString();

    public string Lists => PlanPage.Lists(report).ToString();

    public IEnumerable<Remark> Notices => report.Source.Notices.Select(Remark.Of);

    /// <summary>The jobs, in the problem's order.</summary>
    public IEnumerable<JobView> Jobs => report.Jobs.OrderBy(job => job.Index).Select(job => new JobView(
        job.Job.Id,
        report.Source.JobRows[job.Index],
        job.Group.Batch is null ? null : PlanReport.NameOf(job.Group.Place),
        (job.Times.Tardiness > 0 ? "Late: " : "")
            + (job.Group.Batch is { } batch ? $"Batch {batch}" : $"{job.Group.Place} #{job.Position}"),
        job.Job.Pin != Pin.Free,
        job.Group.Batch is null ? !job.Job.Quotes.IsEmpty : job.Job.InHouseTime is not null));

    /// <param name="Id">Its name.</param>
    /// <param name="Row">Its row on the Jobs sheet, from 1.</param>
    /// <param name="SentTo">Its subcontractor; null when it stays.</param>
    /// <param name="Place">Its machine and turn, or its batch.</param>
    /// <param name="IsPinned">Whether it has a pin.</param>
    /// <param name="CanSwitch">Whether it has what the other side needs.</param>
    internal sealed record JobView(string Id, int Row, string? SentTo, string Place, bool IsPinned, bool CanSwitch);
}
