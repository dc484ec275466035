using System.CommandLine;

namespace Outbatch.Cli.Options;

/// <summary>The folder that holds a study.</summary>
internal sealed class StudyLocation : IOptionGroup
{
    private readonly Argument<string> folder = new("DIR") { Description = "The study's folder." };

    public void AddTo(Command command)
    {
        // The parser takes an unknown option for the folder, and a run would then create it.
        folder.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] and var word }])
                result.AddError($"{word} is not an option of this command.");
            if (result.Tokens is [{ Value: "" }]) result.AddError("DIR is empty. Name a folder for the study.");
        });
        command.Add(folder);
    }

    public string Read(ParseResult arguments) => arguments.GetRequiredValue(folder);
}
