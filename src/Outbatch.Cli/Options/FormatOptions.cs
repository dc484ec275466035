using System.CommandLine;

namespace Outbatch.Cli.Options;

/// <summary>The form of the result on standard output.</summary>
internal sealed class FormatOptions : IOptionGroup
{
    private const string Json = "json";

    private readonly Option<string?> format =
        OptionOf.Choice("--format", "Text to read, or one JSON document. [default: text]", ["text", Json]);

    private readonly Option<bool> all = new("--all") { Description = "List everything, however long." };

    public void AddTo(Command command)
    {
        command.Add(format);
        command.Add(all);
    }

    public bool IsJson(ParseResult arguments) => arguments.GetValue(format) == Json;

    public bool ListsAll(ParseResult arguments) => arguments.GetValue(all);
}
