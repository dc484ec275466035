namespace Outbatch.Tests.Problems;

public class ValidationTests
{
    private static readonly Subcontractor Shop = new("CNC", 3, 80);
    private static readonly Job Shaft = new("shaft") { InHouseTime = 2, Quotes = [new("CNC", 1.5m, 90)] };

    private static readonly Dictionary<string, (Job Job, string Field, string Words)> BadJobs = new()
    {
        ["negative time"] = (Shaft with { InHouseTime = -2 }, "inHouseTime", "-2 is negative"),
        ["negative cost"] = (Shaft with { InHouseCost = -0.5m }, "inHouseCost", "-0.5 is negative"),
        ["negative weight"] = (Shaft with { Weight = -1 }, "weight", "-1 is negative"),
        ["negative late cost"] = (Shaft with { LateCost = -1 }, "lateCost", "-1 is negative"),
        ["negative quoted time"] = (Shaft with { Quotes = [new("CNC", -1, 1)] }, "time", "-1 is negative"),
        ["negative price"] = (Shaft with { Quotes = [new("CNC", 1, -7)] }, "cost", "-7 is negative"),
        ["seven decimals"] = (Shaft with { InHouseTime = 0.1234567m }, "inHouseTime", "more than 6 decimal places"),
        ["huge value"] = (Shaft with { Due = -2e18m }, "due", "past the limit"),
        ["blank id"] = (Shaft with { Id = " " }, "id", "empty"),
        ["unknown subcontractor"] = (Shaft with { Quotes = [new("CMC", 1, 1)] }, "subcontractor", "or use \"CNC\""),
        ["two quotes from one"] = (Shaft with { Quotes = [new("CNC", 1, 1), new("CNC", 2, 2)] }, "subcontractor", "already has"),
        ["nowhere to go"] = (new Job("shaft"), "inHouseTime", "can go nowhere"),
        ["pinned in without a time"] = (Shaft with { InHouseTime = null, Pin = Pin.InHouse }, "pin", "needs an in-house time"),
        ["pinned out without a quote"] = (Shaft with { Quotes = [], Pin = Pin.Outsourced }, "pin", "needs a quote"),
        ["pinned to nobody"] = (Shaft with { Pin = Pin.To("Acme") }, "pin", "\"Acme\" is not a place"),
    };

    public static TheoryData<string> BadJobNames => [.. BadJobs.Keys];

    [Theory]
    [MemberData(nameof(BadJobNames))]
    public void Bad_job_is_reported_with_its_place_and_field(string name)
    {
        var (job, field, words) = BadJobs[name];

        var fault = Assert.Single(FaultsOf(() => new Problem([Shaft with { Id = "good" }, job], [Shop])));

        Assert.Equal((ProblemPart.Job, 1, field), (fault.Part, fault.Index, fault.Field));
        Assert.Contains(words, fault.Message);
    }

    [Fact]
    public void Amounts_past_the_exact_digits_are_refused_even_without_jobs() =>
        Assert.Throws<ProblemException>(() => new Problem([], [new("S", 8e16m + 1, 0)], timeValue: 5e13m));

    [Fact]
    public void Every_fault_is_reported_at_once()
    {
        var shop = new Subcontractor("CNC", -1, -1) { MinBatchSize = 3, MaxBatchSize = 2, MaxBatches = -1 };

        var faults = FaultsOf(() => new Problem([Shaft, Shaft], [shop], [new("lathe", -1)], timeValue: -1));

        Assert.Equal(
            ["timeValue", "availableAt", "logisticsTime", "logisticsCost", "maxBatchSize", "maxBatches", "id"],
            faults.Select(fault => fault.Field));
    }

    [Fact]
    public void Fault_reads_as_place_value_and_fix() => Assert.Equal(
        "job \"shaft\", quote 1, cost: -7 is negative. Enter 0 or more.",
        FaultsOf(() => new Problem([BadJobs["negative price"].Job], [Shop]))[0].ToString());

    [Theory]
    [InlineData("in-house")]
    [InlineData("outsourced")]
    public void Subcontractor_cannot_be_named_like_a_pin(string id) =>
        Assert.Equal("id", Assert.Single(FaultsOf(() => new Problem([], [Shop with { Id = id }]))).Field);

    [Fact]
    public void Shop_needs_a_machine() =>
        Assert.Equal("machines", Assert.Single(FaultsOf(() => new Problem([], machines: []))).Field);

    [Fact]
    public void Overdue_jobs_zeros_and_trailing_zeros_are_valid()
    {
        var job = new Job("007") { InHouseTime = 0, Weight = 0, Due = -3, LateCost = 1.500000000m };

        var problem = new Problem([job, job with { Id = "7" }], timeValue: 0);

        Assert.Equal((0, 1, -1), (problem.IndexOf("007"), problem.IndexOf("7"), problem.IndexOf("07")));
    }

    [Fact]
    public void Problem_does_not_change_with_the_list_it_was_built_from()
    {
        List<Job> jobs = [Shaft];
        var problem = new Problem(jobs, [Shop]);

        jobs.Clear();

        Assert.Equal(Shaft, Assert.Single(problem.Jobs));
    }

    [Fact]
    public void One_job_past_the_limit_is_refused_before_any_is_checked() =>
        Assert.Contains("2,000,000", Assert.Single(FaultsOf(() => new Problem(Enumerable.Repeat(Shaft, 2_000_001)))).Message);

    [Fact]
    public void Problem_whose_cost_would_be_rounded_is_refused()
    {
        // The product has 24 digits before the point and 12 after it.
        var job = new Job("long") { InHouseTime = 999_999_999_999.999999m };

        var faults = FaultsOf(() => new Problem([job], timeValue: 999_999_999_999.999999m));

        Assert.Contains("28 digits", Assert.Single(faults).Message);
    }

    [Theory]
    [InlineData(1, 2, 6, 2)]
    [InlineData(12.5, 0.5, 100, 6.25)]
    [InlineData(10, 3, 0.07, 0.01)]
    [InlineData(0, 3, 0, 1)]
    public void Cost_unit_is_the_greatest_divisor_of_all_costs(decimal timeValue, decimal time, decimal cost, decimal unit) =>
        Assert.Equal(unit, new Problem([new("a") { InHouseTime = time, InHouseCost = cost }], timeValue: timeValue).CostUnit);

    private static Fault[] FaultsOf(Func<Problem> build) => [.. Assert.Throws<ProblemException>(build).Faults];
}
