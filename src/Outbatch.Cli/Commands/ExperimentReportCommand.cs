using System.CommandLine;
using Outbatch.Cli.Options;
using Outbatch.Cli.Text;
using Outbatch.Experiments;
using Outbatch.Files;

namespace Outbatch.Cli.Commands;

/// <summary><c>outbatch experiment report DIR</c>.</summary>
internal sealed class ExperimentReportCommand : AppCommand
{
    private readonly Terminal terminal;
    private readonly StudyLocation location;

    public ExperimentReportCommand(Terminal terminal)
        : base("report", "Write a study's tables and figures: table2.csv, table3.csv and report.html.")
    {
        this.terminal = terminal;
        location = Include(new StudyLocation());
    }

    public override ExitCode Run(ParseResult arguments, CancellationToken interrupt)
    {
        var report = new StudyReport(StudyFolder.Open(location.Read(arguments)), interrupt);
        using (var text = terminal.OpenText())
        {
            foreach (var path in report.Write()) text.WriteLine(Harmless.Text(path));
        }

        if (report.Missing is [var first, ..] missing)
            terminal.Tell($"Note: {Figures.Count(missing.Count, "run is", "runs are")} missing, such as {first}.");
        if (report.Failures.Count is > 0 and var failed)
            terminal.Tell($"Note: {Figures.Count(failed, "run", "runs")} failed. See `experiment run --retry-failed`.");
        foreach (var alarm in report.Alarms) terminal.Tell($"ALARM: {alarm}");
        return report.Alarms is [] ? ExitCode.Done : ExitCode.NoValidPlan;
    }
}
