using System.CommandLine;

namespace Outbatch.Cli.Options;

/// <summary>Options that belong together, and mean the same in every command that has them.</summary>
internal interface IOptionGroup
{
    void AddTo(Command command);
}
