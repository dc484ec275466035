using Outbatch.Experiments;
using Outbatch.Tests.Cli;

namespace Outbatch.Tests.Experiments;

/// <summary>A study's folder that lasts for one test.</summary>
internal sealed class ScratchStudy : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("outbatch study ").FullName;

    /// <summary>The class S1-6 with two instances.</summary>
    public static StudySettings Small(params string[] methods) =>
        new() { Sizes = [6], Sets = [DistributionSet.S1], Instances = 2, Methods = methods, TimeLimit = 60 };

    public string PathOf(string name) => Path.Combine(Folder, name);

    public Run Command(string verb, string options = "") =>
        Run.Of(["experiment", verb, Folder, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    public void Fill(StudySettings settings, Func<Trial, Outcome> solve, CancellationToken cancellation = default) =>
        new StudyRun(StudyFolder.Start(Folder, settings), Shard.Whole).Finish(solve, (_, _) => { }, cancellation);

    public string[] Column(string name, string table = "table2.csv")
    {
        var lines = Array.ConvertAll(File.ReadAllLines(PathOf(table)), line => line.Split(','));
        return [.. lines.Skip(1).Select(cells => cells[Array.IndexOf(lines[0], name)])];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
