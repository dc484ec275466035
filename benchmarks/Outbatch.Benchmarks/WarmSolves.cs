using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Outbatch.Benchmarks;

/// <summary>The time from a problem to its proven, evaluated plan, in a process that has solved before.</summary>
[MemoryDiagnoser]
public class WarmSolves
{
    private const int Seeds = 3;

    private readonly Planner planner = new();
    private Problem[] problems = [];

    /// <summary>The family and the number of jobs.</summary>
    [Params("S1 50", "S2 50", "S3 50", "S1 100000", "balanced 100000", "truck 100000")]
    public string Kind { get; set; } = "";

    /// <summary>Draws the problems.</summary>
    [GlobalSetup]
    public void Draw()
    {
        var (family, jobs) = (Kind.Split(' ')[0], int.Parse(Kind.Split(' ')[1], provider: null));
        problems = [.. Enumerable.Range(0, Seeds).Select(seed => Families.Make(family, jobs, seed))];
    }

    /// <summary>Proves each problem once.</summary>
    [Benchmark(OperationsPerInvoke = Seeds)]
    public void Prove()
    {
        foreach (var problem in problems)
        {
            if (planner.Solve(problem).Status != SolveStatus.Optimal)
                throw new InvalidOperationException($"{Kind} was not proven.");
        }
    }

    internal static void Run()
    {
        var config = ManualConfig.CreateEmpty()
            .AddJob(BenchmarkDotNet.Jobs.Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .AddColumnProvider(BenchmarkDotNet.Columns.DefaultColumnProviders.Instance)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath("artifacts/benchmarks");
        MarkdownExporter.GitHub.ExportToLog(BenchmarkRunner.Run<WarmSolves>(config), ConsoleLogger.Default);
    }
}
