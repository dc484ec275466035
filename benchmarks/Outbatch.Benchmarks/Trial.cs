using System.Diagnostics;
using System.Text.Json;
using Outbatch.Milp;

namespace Outbatch.Benchmarks;

/// <summary>One solve in a process of its own, so that its peak memory can be told.</summary>
/// <param name="Seconds">From the problem to its evaluated plan.</param>
/// <param name="Gap">The gap that was left.</param>
/// <param name="Megabytes">The process's peak memory, the problem included.</param>
internal sealed record Trial(double Seconds, double Gap, long Megabytes)
{
    public const string Verb = "trial";

    public static Trial Of(string family, int jobs, int seed, double timeLimit)
    {
        var settings = JsonSerializer.Serialize(new Settings(family, jobs, seed, timeLimit));
        using var process =
            Process.Start(new ProcessStartInfo(Environment.ProcessPath!, [Verb, settings]) { RedirectStandardOutput = true })!;
        return JsonSerializer.Deserialize<Trial>(process.StandardOutput.ReadToEnd())!;
    }

    public static int RunHere(string[] args)
    {
        var (family, jobs, seed, timeLimit) = JsonSerializer.Deserialize<Settings>(args[0])!;
        var planner = new Planner(MilpMethod.Compact);

        // Unlike the tool, this program is not compiled ahead of time.
        var warmUp = Families.Make(family, 1000, seed + 1);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 0.3;)
            new Planner().Solve(warmUp, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(0.1) });

        var result =
            planner.Solve(Families.Make(family, jobs, seed), new SolveOptions { TimeLimit = TimeSpan.FromSeconds(timeLimit) });
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(
            JsonSerializer.Serialize(new Trial(result.Elapsed.TotalSeconds, result.Gap ?? 1, self.PeakWorkingSet64 >> 20)));
        return 0;
    }

    private sealed record Settings(string Family, int Jobs, int Seed, double TimeLimit);
}
