namespace Outbatch.Tests.Search;

public class ConflictTests
{
    private static readonly Subcontractor Van = new("van", 1, 1) { MaxBatchSize = 2, MaxBatches = 1 };

    [Theory]
    [InlineData("auto")]
    [InlineData("search")]
    [InlineData("subsets")]
    public void Three_jobs_pinned_to_one_batch_of_two_are_named_with_the_limit(string method)
    {
        Job[] jobs =
        [
            .. "abc".Select(id => Quoted($"{id}", "van") with { InHouseTime = 1, Pin = Pin.To("van") }),
            new("d") { InHouseTime = 1 },
        ];

        var conflict = Assert.Single(new Planner().Solve(new Problem(jobs, [Van]), new() { Method = method }).Conflicts);

        Assert.Equal(["a", "b", "c"], conflict.Jobs.ToArray());
        Assert.Equal("van", conflict.Subcontractor);
        Assert.StartsWith(
            "3 jobs (\"a\", \"b\", \"c\") can only go to \"van\", which takes at most 1 batch of up to 2 jobs.",
            conflict.Message);
    }

    [Fact]
    public void A_smallest_batch_that_too_few_jobs_can_fill_is_named()
    {
        var problem = new Problem(
            [Quoted("a", "bulk"), Quoted("b", "bulk") with { InHouseTime = 1 }], [new("bulk", 1, 1) { MinBatchSize = 3 }]);

        var conflict = Assert.Single(new Planner().Solve(problem).Conflicts);

        Assert.Contains(
            "(\"a\") can only go to \"bulk\", which takes batches of at least 3 jobs, and only 2 jobs can go there.",
            conflict.Message);
    }

    [Fact]
    public void Subcontractors_that_are_too_small_together_are_named_together()
    {
        var jobs = "abcde".Select(id => Quoted($"{id}", "van", "cart")).Append(Quoted("f", "van", "near"));

        var conflict =
            Assert.Single(new Planner().Solve(new Problem(jobs, [Van, Van with { Id = "cart" }, new("near", 1, 1)])).Conflicts);

        Assert.Equal((5, null), (conflict.Jobs.Length, conflict.Subcontractor));
        Assert.Contains("or to \"cart\"", conflict.Message);
    }

    [Fact]
    public void Batches_that_need_the_same_job_to_fill_them_are_named_together()
    {
        Subcontractor[] pairs = [new("x", 1, 1) { MinBatchSize = 2 }, new("y", 1, 1) { MinBatchSize = 2 }];

        var result = new Planner().Solve(new Problem([Quoted("a", "x"), Quoted("b", "y"), Quoted("c", "x", "y")], pairs));

        Assert.Contains("no way to share the jobs fills all their batches", Assert.Single(result.Conflicts).Message);
    }

    private static Job Quoted(string id, params string[] shops) =>
        new(id) { Quotes = [.. shops.Select(shop => new Quote(shop, 1, 1))] };
}
