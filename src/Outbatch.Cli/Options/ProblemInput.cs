using System.CommandLine;
using Outbatch.Files;

namespace Outbatch.Cli.Options;

/// <summary>The problem's file, and the options that complete or override it.</summary>
internal sealed class ProblemInput : IOptionGroup
{
    private readonly Argument<string> file =
        new("FILE") { Description = "The jobs: a JSON problem, or a table (.csv, .tsv, .txt)." };

    private readonly Option<decimal?> logisticsTime =
        OptionOf.Amount("--logistics-time", "time", "Time that each batch takes on top of its jobs. A table needs it.");

    private readonly Option<decimal?> logisticsCost =
        OptionOf.Amount("--logistics-cost", "cost", "Cost of each batch on top of its jobs. A table needs it.");

    private readonly Option<decimal?> timeValue =
        OptionOf.Amount("--time-value", "cost", "What it costs when one job is done one time unit later.");

    private readonly Option<TimeUnit?> timeUnit = OptionOf.Choice<TimeUnit?>(
        "--time-unit",
        "The unit of every time.",
        ("hours", TimeUnit.Hours), ("minutes", TimeUnit.Minutes), ("days", TimeUnit.Days));

    private readonly Option<char?> decimalSeparator = OptionOf.Choice<char?>(
        "--decimal-separator", "A table's decimal mark, when the table leaves it open.", (".", '.'), (",", ','));

    private readonly Option<string?> encoding =
        new("--encoding") { HelpName = "name", Description = "The file's encoding, such as windows-1252." };

    public void AddTo(Command command)
    {
        // The parser takes an unknown option for the file, and would then blame the real file.
        file.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', '-', ..] and var word }] && !File.Exists(word))
                result.AddError($"{word} is not an option of this command.");
        });
        command.Add(file);
        foreach (var option in (Option[])[logisticsTime, logisticsCost, timeValue, timeUnit, decimalSeparator, encoding])
            command.Add(option);
    }

    /// <summary>Reads the problem, and passes the reader's notices on to the user.</summary>
    public LoadedProblem Load(ParseResult arguments, Terminal terminal)
    {
        var loaded = ProblemFile.Read(arguments.GetRequiredValue(file), new ReadOptions
        {
            LogisticsTime = arguments.GetValue(logisticsTime),
            LogisticsCost = arguments.GetValue(logisticsCost),
            TimeValue = arguments.GetValue(timeValue),
            TimeUnit = arguments.GetValue(timeUnit),
            DecimalSeparator = arguments.GetValue(decimalSeparator),
            Encoding = arguments.GetValue(encoding),
        });
        foreach (var notice in loaded.Notices) terminal.Tell($"Note: {notice}");
        return loaded;
    }
}
