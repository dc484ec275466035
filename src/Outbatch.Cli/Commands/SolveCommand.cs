using System.CommandLine;
using Outbatch.Cli.Options;
using Outbatch.Cli.Text;
using Outbatch.Files;

namespace Outbatch.Cli.Commands;

/// <summary><c>outbatch solve FILE</c>.</summary>
internal sealed class SolveCommand : AppCommand
{
    // What the saving's baseline may take when the solve itself has used up the time limit.
    private static readonly TimeSpan BaselineGrace = TimeSpan.FromSeconds(0.1);

    private readonly Planner planner;
    private readonly Terminal terminal;
    private readonly ProblemInput input;
    private readonly SearchOptions search;
    private readonly FormatOptions format;

    public SolveCommand(Planner planner, Terminal terminal)
        : base("solve", "Find the cheapest plan: what to make, and what to send out together.")
    {
        (this.planner, this.terminal) = (planner, terminal);
        input = Include(new ProblemInput());
        search = Include(new SearchOptions(planner.Methods));
        format = Include(new FormatOptions());
    }

    public override ExitCode Run(ParseResult arguments, CancellationToken interrupt)
    {
        var loaded = input.Load(arguments, terminal);
        var options = search.Read(arguments);
        SolveResult result;
        using (var live = LiveLine.On(terminal, TimeProvider.System))
            result = planner.Solve(loaded.Problem, options with { Progress = live }, interrupt);

        if (format.IsJson(arguments)) PlanJson.Write(terminal.Output, result, loaded);
        else PlanText.Write(terminal, result, SavingOf(result, options.LongestTime), format.ListsAll(arguments));
        return result.Plan is null ? ExitCode.NoValidPlan : ExitCode.Done;
    }

    private Saving? SavingOf(SolveResult result, TimeSpan limit)
    {
        if (result.Evaluation is not { } evaluation) return null;
        var left = result.StopReason == StopReason.Cancelled ? TimeSpan.Zero : limit - result.Elapsed;
        return Saving.Of(evaluation, planner, new SolveOptions { TimeLimit = left > BaselineGrace ? left : BaselineGrace });
    }
}
