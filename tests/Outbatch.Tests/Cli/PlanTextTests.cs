using System.Text.Json;
using Outbatch.Files;
using Outbatch.Tests.Solving;

namespace Outbatch.Tests.Cli;

public class PlanTextTests
{
    [Theory]
    [InlineData("Make 2 jobs in-house, in this order (times in hours) # Job Start Done 1 shaft 0 2 2 jig 2 7")]
    [InlineData("Send 2 jobs to CNC now, in 1 batch (times in hours) # Back Cost Jobs 1 7.5 185")]
    [InlineData("Waiting 300 24 job-hours at 12.50 Quotes 105 2 jobs Logistics 80 1 batch Total 485")]
    [InlineData("Proven optimal")]
    [InlineData("Outsourcing saves 277.50 (36.3%) against making everything in-house (762.50).")]
    public void Plan_says_what_to_do_and_what_it_brings(string words) => Assert.Contains(words, Run.Solve(Run.FourJobs).Prose);

    [Theory]
    [InlineData(StopReason.TimeLimit, "a longer time limit")]
    [InlineData(StopReason.Gap, "met the wanted gap")]
    [InlineData(StopReason.Cancelled, "was stopped")]
    [InlineData(StopReason.Stalled, "got no further")]
    public void Unproven_plan_gives_its_bound_and_why_the_search_ended(StopReason reason, string words)
    {
        var text = Run.Solve(Run.FourJobs, solver: ScriptedSolver.Ending(reason, bound: 457.5m)).Prose;

        Assert.Contains("Not proven optimal, but within 40%: no plan costs less than 457.50.", text);
        Assert.Contains(words, text);
    }

    [Theory]
    [InlineData(0, "0%")]
    [InlineData(0.25, "25%")]
    [InlineData(0.01201, "1.3%")]
    [InlineData(1.11e-9, "0.00000012%")]
    public void Gap_is_never_rounded_down(double gap, string shown) => Assert.Equal(shown, Figures.Gap(gap));

    [Fact]
    public void Long_plan_is_summarised_unless_all_is_asked_for()
    {
        var problem = InHouse([.. Enumerable.Range(1, 200).Select(number => $"part-{number}")]);

        Assert.Contains("10 part-10 45 55 ... and 190 more, the last done at 20,100", Run.Solve(problem).Prose);
        Assert.Contains("200 part-200 19,900 20,100", Run.Solve(problem, "--all").Prose);
    }

    [Theory]
    [InlineData("[red]shaft[/] :smile: {0}", "[red]shaft[/] :smile: {0}")]
    [InlineData("a\u001b[2Jb\u009b", @"a\u001b[2Jb\u009b")]
    [InlineData("two\r\nlines", @"two\r\nlines")]
    [InlineData("\u202edrawkcab", @"\u202edrawkcab")]
    [InlineData("Gehäuse 歯車", "Gehäuse 歯車")]
    public void Name_stays_text(string name, string shown) => Assert.Contains($"1 {shown} 0 1", Run.Solve(InHouse(name)).Prose);

    [Fact]
    public void Piped_text_fits_80_columns_and_loses_nothing()
    {
        var output = Run.Solve(InHouse(new string('Z', 300), "b")).Output;

        Assert.All(output.Split('\n'), line => Assert.True(line.Length <= 80 && line == line.TrimEnd(), line));
        Assert.Equal(300, output.Count(character => character == 'Z'));
        Assert.DoesNotContain('\u001b', output);
    }

    [Fact]
    public void No_jobs_is_no_error()
    {
        var run = Run.Solve(InHouse());

        Assert.Equal(0, run.Exit);
        Assert.StartsWith("There are no jobs to plan.", run.Output);
    }

    // The k-th job takes k hours.
    private static string InHouse(params string[] names) =>
        JsonSerializer.Serialize(new { jobs = names.Select((id, index) => new { id, inHouseTime = index + 1 }) });
}
