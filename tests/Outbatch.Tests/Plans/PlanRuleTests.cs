namespace Outbatch.Tests.Plans;

public class PlanRuleTests
{
    private static readonly Quote[] Both = [new("A", 1, 1), new("B", 1, 1)];

    private static readonly Problem Problem = new(
        [
            new("free") { InHouseTime = 1, Quotes = [.. Both] },
            new("stays") { InHouseTime = 1 },
            new("goes") { Quotes = [.. Both] },
            new("kept") { InHouseTime = 1, Quotes = [.. Both], Pin = Pin.InHouse },
            new("toA") { InHouseTime = 1, Quotes = [.. Both], Pin = Pin.To("A") },
        ],
        [new("A", 1, 1) { MaxBatchSize = 2, MaxBatches = 2 }, new("B", 1, 1) { MinBatchSize = 2 }],
        [new("M")]);

    [Theory]
    [InlineData("M free stays kept; A goes toA")]
    [InlineData("M stays kept; A toA; B goes free")]
    public void Plan_that_keeps_the_rules_has_no_violation(string plan) => Assert.Empty(Evaluation.Check(Problem, Parse(plan)));

    [Theory]
    [InlineData("M stays kept; A goes toA", PlanRule.Missing, "free")]
    [InlineData("M free stays kept free; A goes toA", PlanRule.Repeated, "free")]
    [InlineData("M free stays kept; A goes toA; A free", PlanRule.Repeated, "free")]
    [InlineData("M free; M stays kept; A goes toA", PlanRule.Repeated, null)]
    [InlineData("M free stays kept ghost; A goes toA", PlanRule.Unknown, "ghost")]
    [InlineData("M2 free stays kept; A goes toA", PlanRule.Unknown, null)]
    [InlineData("M free stays kept; A toA; C goes", PlanRule.Unknown, null)]
    [InlineData("M free stays kept goes; A toA", PlanRule.NoInHouseTime, "goes")]
    [InlineData("M free kept; A goes toA; A stays", PlanRule.NoQuote, "stays")]
    [InlineData("M free stays; A goes toA; A kept", PlanRule.Pin, "kept")]
    [InlineData("M free stays kept toA; A goes", PlanRule.Pin, "toA")]
    [InlineData("M free stays kept; B goes toA", PlanRule.Pin, "toA")]
    [InlineData("M stays kept; A free goes toA", PlanRule.BatchSize, null)]
    [InlineData("M free stays kept; A toA; B goes", PlanRule.BatchSize, null)]
    [InlineData("M free stays kept; A goes toA; A", PlanRule.BatchSize, null)]
    [InlineData("M stays kept; A free; A goes; A toA", PlanRule.BatchCount, null)]
    public void Broken_rule_is_named_and_the_plan_gets_no_cost(string plan, PlanRule rule, string? job)
    {
        var violation = Assert.Single(Evaluation.Check(Problem, Parse(plan)));

        Assert.Equal((rule, job), (violation.Rule, violation.Job));
        Assert.Throws<ArgumentException>(() => Evaluation.Of(Problem, Parse(plan)));
    }

    [Fact]
    public void Every_violation_is_listed() => Assert.Equal(5, Evaluation.Check(Problem, new Plan([], [])).Length);

    // Each group is a place and its jobs. A place that starts with M is a machine.
    private static Plan Parse(string text)
    {
        var groups = text.Split("; ").Select(group => group.Split(' ')).ToLookup(words => words[0].StartsWith('M'));
        return new Plan(
            groups[true].Select(words => new WorkList(words[0], [.. words[1..]])),
            groups[false].Select(words => new Batch(words[0], [.. words[1..]])));
    }
}
