using Outbatch.Milp;

namespace Outbatch.Tests.Milp;

/// <summary>Problems in the paper's letters.</summary>
internal static class Examples
{
    public static MilpMethod Method(string name) => MilpMethod.All.Single(method => method.Name == name);

    public static Problem Paper(
        decimal alpha1, decimal alpha2, params IEnumerable<(decimal P, decimal Q, decimal C)> jobs) => new(
        jobs.Select((job, index) => new Job($"J{index + 1}") { InHouseTime = job.P, Quotes = [new("S", job.Q, job.C)] }),
        [new("S", alpha1, alpha2)]);

    /// <summary>Whole values without a pattern. From 25 jobs, the paper's models take minutes or more to prove it.</summary>
    public static Problem Scattered(int jobs) => Paper(
        40, 150, Enumerable.Range(1, jobs).Select(i => (10m + (i * 37 % 91), 10m + (i * 53 % 89), 50m + (i * 71 % 251))));
}
