using System.CommandLine;

namespace Outbatch.Cli.Options;

/// <summary>How to solve, and when to stop.</summary>
/// <param name="methods">The planner's methods.</param>
internal sealed class SearchOptions(IEnumerable<string> methods) : IOptionGroup
{
    // A longer limit means "none", and would overflow the clocks that solvers use.
    private const decimal SecondsInYear = 365 * 24 * 3600;

    private static readonly SolveOptions Defaults = new();

    private readonly Option<decimal?> timeLimit = OptionOf.Amount(
        "--time-limit", "seconds", $"Stop with the best plan after this long. [default: {Defaults.TimeLimit.TotalSeconds}]");

    private readonly Option<decimal?> gap =
        OptionOf.Fraction("--gap", "Stop once proven this close to the best, such as 0.01 or 1%. [default: 0]");

    private readonly Option<string?> method = OptionOf.Choice("--method", $"How to solve. [default: {Defaults.Method}]", methods);

    public void AddTo(Command command)
    {
        command.Add(timeLimit);
        command.Add(gap);
        command.Add(method);
    }

    public SolveOptions Read(ParseResult arguments) => new()
    {
        Method = arguments.GetValue(method) ?? Defaults.Method,
        Gap = (double?)arguments.GetValue(gap) ?? Defaults.Gap,
        TimeLimit = arguments.GetValue(timeLimit) is { } seconds
            ? TimeSpan.FromSeconds((double)Math.Min(seconds, SecondsInYear))
            : Defaults.TimeLimit,
    };
}
