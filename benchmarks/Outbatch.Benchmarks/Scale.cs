namespace Outbatch.Benchmarks;

/// <summary>Time and peak memory for each family, from a thousand jobs to a million.</summary>
internal static class Scale
{
    private const double TimeLimit = 10;

    private static readonly int[] Sizes = [1_000, 10_000, 100_000, 1_000_000];

    public static void Run()
    {
        Table.Head(["Family", .. Sizes.Select(jobs => $"{Table.Count(jobs)} jobs")]);
        foreach (var family in Families.Names)
            Table.Row([$"`{family}`", .. Sizes.Select(jobs => Describe(Trial.Of(family, jobs, seed: 0, TimeLimit)))]);
    }

    private static string Describe(Trial trial) =>
        $"{(trial.Gap == 0 ? Table.Time(trial.Seconds) : $"**gap {Table.Gap(trial.Gap)}**")}, {Table.Count(trial.Megabytes)} MB";
}
