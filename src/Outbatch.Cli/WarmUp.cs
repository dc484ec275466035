namespace Outbatch.Cli;

/// <summary>
/// Loading the exact method, and compiling the generic code that cannot be compiled ahead of time, takes far longer than a usual
/// solve. So a spare core solves a toy problem while the arguments and the file are read.
/// </summary>
internal static class WarmUp
{
    private const int Jobs = 12;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1) new Thread(SolveToy) { IsBackground = true }.Start();
    }

    // Quotes in proportion to the times leave the quick bound open, so that the later steps run too.
    private static void SolveToy()
    {
        var jobs = new Job[Jobs];
        for (var index = 0; index < Jobs; index++)
        {
            jobs[index] =
                new Job($"{index}") { InHouseTime = 10 + (7 * index), Quotes = [new("S", 15 + (10 * index), 30 + (21 * index))] };
        }

        new Planner().Solve(new Problem(jobs, [new("S", 20, 500)]));
    }
}
