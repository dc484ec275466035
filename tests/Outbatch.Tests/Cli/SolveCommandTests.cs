using System.Globalization;
using Outbatch.Tests.Solving;

namespace Outbatch.Tests.Cli;

public class SolveCommandTests
{
    [Fact]
    public void Json_is_all_that_goes_to_standard_output()
    {
        var run = Run.Solve("job,p,q,c\nshaft,2,1,90\n", "--logistics-time 3 --logistics-cost 80 --format json");

        Assert.Equal((0, 2), (run.Exit, run.Json.GetProperty("objective").GetDecimal()));
        Assert.StartsWith("Note: ", run.Error);
    }

    [Fact]
    public void Options_override_the_file()
    {
        var run = Run.Solve(Run.FourJobs, "--time-value 0.5 --format json");

        Assert.Equal(0.5m * (2 + 7 + 19 + 33), run.Json.GetProperty("objective").GetDecimal());
    }

    [Theory]
    [InlineData("", 60, 0)]
    [InlineData("--time-limit 1.5 --gap 0.02", 1.5, 0.02)]
    [InlineData("--time-limit=0 --gap 2.5%", 0, 0.025)]
    [InlineData("--time-limit 1e20", 365 * 24 * 3600, 0)]
    public void Limits_reach_the_solver_also_where_a_point_separates_thousands(string options, double seconds, double gap)
    {
        var solver = ScriptedSolver.Ending(StopReason.Stalled);
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        var run = Run.Solve(Run.FourJobs, options, solver);
        CultureInfo.CurrentCulture = usual;

        Assert.Equal((seconds, gap), (solver.LastOptions?.LongestTime.TotalSeconds, solver.LastOptions?.Gap));
        Assert.Contains("Total 762.50", run.Prose);
    }

    [Theory]
    [InlineData("--time-value 1,5", "--time-value: \"1,5\" has a comma")]
    [InlineData("--logistics-cost 1,500", "--logistics-cost: \"1,500\" has a comma")]
    [InlineData("--logistics-time -1", "\"-1\" is negative")]
    [InlineData("--time-limit 10s", "\"10s\" is not a number")]
    [InlineData("--time-limit NaN", "\"NaN\" is not a number")]
    [InlineData("--time-value 1e40", "\"1e40\" is too large")]
    [InlineData("--time-limit", "--time-limit")]
    [InlineData("--gap 0.1 --gap 0.2", "--gap")]
    [InlineData("--gap 5", "0.02 or 2%")]
    [InlineData("--format xml", "Use \"text\" or \"json\"")]
    [InlineData("--method magic", "Use \"auto\" or \"exact\"")]
    [InlineData("--time-unit weeks", "\"weeks\" is not a choice")]
    [InlineData("--fast", "--fast")]
    public void Bad_option_is_named_and_nothing_is_solved(string options, string words) =>
        AssertRefused(Run.Solve(Run.FourJobs, options), words);

    [Theory]
    [InlineData("solve", "outbatch solve --help")]
    [InlineData("slove jobs.json", "slove")]
    [InlineData("solve --fast jobs.json", "--fast is not an option")]
    [InlineData("solve @missing.json", "@missing.json")]
    public void Bad_usage_is_named(string line, string words) => AssertRefused(Run.Of(line.Split(' ')), words);

    [Theory]
    [InlineData("", "solve")]
    [InlineData("solve --help", "--time-limit")]
    [InlineData("--version", ".")]
    public void Help_goes_to_standard_output(string line, string words)
    {
        var run = Run.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Contains(words, run.Output);
    }

    [Fact]
    public void Every_fault_of_a_file_is_told_in_harmless_text()
    {
        var run = Run.Solve("""{ "jobs": [{ "id": "a\u001b[2J", "inHouseTime": -1 }, { "id": "b", "inHouseTime": -2 }] }""");

        AssertRefused(run, "-1");
        AssertRefused(run, "-2");
        Assert.DoesNotContain('\u001b', run.Error);
    }

    [Fact]
    public void Field_that_the_method_would_ignore_is_refused() =>
        AssertRefused(Run.Solve("""{ "jobs": [{ "id": "a", "inHouseTime": 1, "weight": 2 }] }""", "--method exact"), "weight");

    [Fact]
    public void Interrupt_gives_a_plan_and_exit_code_130()
    {
        var run = Run.Solve(Run.FourJobs, "--format json", interrupt: new CancellationToken(canceled: true));

        Assert.Equal(130, run.Exit);
        Assert.InRange(485, run.Json.GetProperty("lowerBound").GetDecimal(), run.Json.GetProperty("objective").GetDecimal());
    }

    [Theory]
    [InlineData(StopReason.Proven, "No plan can keep")]
    [InlineData(StopReason.TimeLimit, "No plan was found")]
    public void No_plan_gives_exit_code_1(StopReason reason, string words)
    {
        var run = Run.Solve(Run.FourJobs, solver: ScriptedSolver.WithoutPlan(reason));

        Assert.Equal(1, run.Exit);
        Assert.StartsWith(words, run.Output);
    }

    [Fact]
    public void Fault_of_our_own_is_admitted_without_a_stack_trace()
    {
        var run = Run.Solve(Run.FourJobs, solver: new ScriptedSolver(_ => throw new InvalidOperationException("broken")));

        Assert.Equal((70, ""), (run.Exit, run.Output));
        Assert.Contains("broken", run.Error);
        Assert.DoesNotContain(" at ", run.Error);
    }

    private static void AssertRefused(Run run, string words)
    {
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(words, run.Error);
    }
}
