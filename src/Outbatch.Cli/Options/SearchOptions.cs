using System.CommandLine;
using Outbatch.Milp;

namespace Outbatch.Cli.Options;

/// <summary>How to solve, and when to stop.</summary>
/// <param name="methods">The planner's methods.</param>
internal sealed class SearchOptions(IEnumerable<string> methods) : IOptionGroup
{
    // A longer limit means "none", and would overflow the clocks that solvers use.
    private const decimal SecondsInYear = 365 * 24 * 3600;

    private static readonly SolveOptions Defaults = new();

    private readonly Option<decimal?> timeLimit = OptionOf.Amount(
        "--time-limit", "seconds", $"Stop with the best plan after this long. [default: {Defaults.LongestTime.TotalSeconds}]");

    private readonly Option<decimal?> gap =
        OptionOf.Fraction("--gap", "Stop once proven this close to the best, such as 0.01 or 1%. [default: 0]");

    private readonly Option<string?> method = OptionOf.Choice("--method", $"How to solve. [default: {Defaults.Method}]", methods);

    private readonly Option<string?> solver =
        OptionOf.Choice("--solver", "The solver behind a MILP method. [default: the method's best]", MilpMethod.Solvers);

    private readonly Option<int?> threads = OptionOf.Whole("--threads", "count", "The most threads to use.", least: 1);

    private readonly Option<int?> seed =
        OptionOf.Whole("--seed", "number", "The seed of any random choices. [default: 0]", least: 0);

    public void AddTo(Command command)
    {
        command.Add(timeLimit);
        command.Add(gap);
        command.Add(method);
        command.Add(solver);
        command.Add(threads);
        command.Add(seed);
    }

    public SolveOptions Read(ParseResult arguments) => new()
    {
        Method = arguments.GetValue(method) ?? Defaults.Method,
        MilpSolver = arguments.GetValue(solver),
        Threads = arguments.GetValue(threads),
        Seed = arguments.GetValue(seed) ?? Defaults.Seed,
        Gap = (double?)arguments.GetValue(gap) ?? Defaults.Gap,
        TimeLimit = arguments.GetValue(timeLimit) is { } seconds
            ? TimeSpan.FromSeconds((double)Math.Min(seconds, SecondsInYear))
            : null,
    };
}
