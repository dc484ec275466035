using System.CommandLine;
using Outbatch.Cli.Options;

namespace Outbatch.Cli.Commands;

/// <summary>A command of the tool. It lets failures pass, and <see cref="App"/> words them.</summary>
internal abstract class AppCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work, once the arguments are known to be well formed.</summary>
    public abstract ExitCode Run(ParseResult arguments, CancellationToken interrupt);

    /// <summary>Gives the command a group of options that it shares with others.</summary>
    protected T Include<T>(T group)
        where T : IOptionGroup
    {
        group.AddTo(this);
        return group;
    }
}
