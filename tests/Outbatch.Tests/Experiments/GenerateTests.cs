using Outbatch.Tests.Cli;

namespace Outbatch.Tests.Experiments;

public class GenerateTests
{
    // α1, α2, then p, q and c of each job, from a Python program that follows docs/experiment.md.
    [Theory]
    [InlineData("S1", "3", "1", "93,173,19,12,12,45,60,20,12,73,36")]
    [InlineData("S2", "3", "0", "82,294,26,23,12,46,76,36,13,19,96")]
    [InlineData("S3", "2", "2147483647", "191,131,126,47,57,159,44,48")]
    public void Seed_gives_the_same_problem_in_every_release(string set, string jobs, string seed, string expected)
    {
        var problem = Run.Of(["generate", "--set", set, "--jobs", jobs, "--seed", seed]).Json;

        var shop = problem.GetProperty("subcontractors")[0];
        var values = problem.GetProperty("jobs").EnumerateArray().SelectMany(job => new[]
        {
            job.GetProperty("inHouseTime"),
            job.GetProperty("quotes")[0].GetProperty("time"),
            job.GetProperty("quotes")[0].GetProperty("cost"),
        });
        var logistics = new[] { shop.GetProperty("logisticsTime"), shop.GetProperty("logisticsCost") };
        Assert.Equal(expected, string.Join(',', logistics.Concat(values)));
    }
}
