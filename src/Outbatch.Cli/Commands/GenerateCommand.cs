using System.CommandLine;
using Outbatch.Cli.Options;
using Outbatch.Experiments;
using Outbatch.Files;

namespace Outbatch.Cli.Commands;

/// <summary><c>outbatch generate</c>.</summary>
internal sealed class GenerateCommand : AppCommand
{
    private readonly Terminal terminal;

    private readonly Option<string?> set =
        OptionOf.Choice("--set", "The paper's distributions. [default: S1]", Enum.GetNames<DistributionSet>());

    private readonly Option<int?> jobs = OptionOf.Whole("--jobs", "count", "How many jobs. [default: 10]", least: 0, Limits.Jobs);
    private readonly Option<int?> seed = OptionOf.Whole("--seed", "number", "Which problem of its class. [default: 1]", least: 0);

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write a random problem of the paper's kind, as JSON.")
    {
        this.terminal = terminal;
        foreach (var option in (Option[])[set, jobs, seed, OptionOf.Choice("--format", "The problem's format.", ["json"])])
            Add(option);
    }

    public override ExitCode Run(ParseResult arguments, CancellationToken interrupt)
    {
        var distributions = Enum.Parse<DistributionSet>(arguments.GetValue(set) ?? nameof(DistributionSet.S1));
        var instance = new Instance(distributions, arguments.GetValue(jobs) ?? 10, arguments.GetValue(seed) ?? 1);
        ProblemJson.Write(terminal.Output, instance.Generate());
        return ExitCode.Done;
    }
}
