using System.CommandLine;
using Outbatch.Experiments;
using Outbatch.Milp;

namespace Outbatch.Cli.Options;

/// <summary>What a study runs, and under which limits.</summary>
/// <param name="known">The planner's methods.</param>
internal sealed class StudyOptions(IReadOnlyList<string> known) : IOptionGroup
{
    private static readonly StudySettings Paper = new();

    private readonly Option<int[]?> sizes = ListOf<int>(
        "--sizes", "Numbers of jobs", Paper.Sizes, $"whole numbers from 1 to {Limits.Jobs}",
        word => int.TryParse(word, out var jobs) && jobs >= 1 && jobs <= Limits.Jobs ? [jobs] : []);

    private readonly Option<DistributionSet[]?> sets = ListOf("--sets", "Sets of distributions", Paper.Sets, Paper.Sets);
    private readonly Option<string[]?> methods = ListOf("--methods", "Methods to compare", Paper.Methods, known);

    private readonly Option<int?> instances = OptionOf.Whole(
        "--instances", "count", $"Instances in each class. [default: {Paper.Instances}]", least: 1, StudySettings.MaxInstances);

    private readonly Option<string?> solver =
        OptionOf.Choice("--solver", "The solver behind the MILP methods. [default: each method's best]", MilpMethod.Solvers);

    private readonly Option<decimal?> timeLimit =
        OptionOf.Amount("--time-limit", "seconds", $"The limit of each run. [default: {Paper.TimeLimit}]");

    private readonly Option<int?> threads = OptionOf.Whole("--threads", "count", "The most threads in a run.", least: 1);
    private readonly Option<int?> seed = OptionOf.Whole("--seed", "number", "The solvers' seed. [default: 0]", least: 0);

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[sizes, sets, instances, methods, solver, timeLimit, threads, seed]) command.Add(option);
    }

    /// <summary>The options that were given. The others are those of the saved study or, without one, the paper's.</summary>
    public StudySettings Read(ParseResult arguments, StudySettings? saved)
    {
        var rest = saved ?? Paper;
        return new()
        {
            Sizes = Given(arguments, sizes) ?? rest.Sizes,
            Sets = Given(arguments, sets) ?? rest.Sets,
            Instances = arguments.GetValue(instances) ?? rest.Instances,
            Methods = Given(arguments, methods) ?? rest.Methods,
            Solver = arguments.GetValue(solver) ?? rest.Solver,
            TimeLimit = Math.Min((double?)arguments.GetValue(timeLimit) ?? rest.TimeLimit, StudySettings.MaxTimeLimit),
            Threads = arguments.GetValue(threads) ?? rest.Threads,
            Seed = arguments.GetValue(seed) ?? rest.Seed,
        };
    }

    // The parser gives an empty list, not null, for a list that is left out.
    private static T[]? Given<T>(ParseResult arguments, Option<T[]?> list) =>
        arguments.GetValue(list) is [_, ..] values ? values : null;

    private static Option<T[]?> ListOf<T>(string name, string description, IEnumerable<T> defaults, IReadOnlyList<T> choices) =>
        ListOf(name, description, defaults, string.Join(", ", choices), word =>
            [.. choices.Where(choice => word.Equals($"{choice}", StringComparison.OrdinalIgnoreCase))]);

    // `meanings` gives a word's value, or nothing for a word that is not allowed.
    private static Option<T[]?> ListOf<T>(
        string name, string description, IEnumerable<T> defaults, string allowed, Func<string, T[]> meanings) =>
        OptionOf.Parsed<T[]?>(name, "list", $"{description}. [default: {string.Join(',', defaults)}]", text =>
        {
            var words = text.Split(',', StringSplitOptions.TrimEntries);
            return Array.Find(words, word => meanings(word) is []) is { } wrong
                ? (null, $"cannot have \"{wrong}\". With commas between them, use: {allowed}.")
                : ([.. words.SelectMany(meanings)], null);
        });
}
