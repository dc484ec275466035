using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Outbatch.Milp;
using Outbatch.Tests.Cli;
using Outbatch.Tests.Oracles;
using static Outbatch.Tests.Milp.Examples;

namespace Outbatch.Tests.Milp;

public sealed class ExportTests : IDisposable
{
    /// <summary>
    /// Decimals, a pin, a job with no quote, an in-house cost, a busy machine, and an id that could end a comment.
    /// </summary>
    private static readonly Problem Awkward = new(
        [
            new("a\nEnd é") { InHouseTime = 12.5m, InHouseCost = 3.25m, Quotes = [new("S", 2.5m, 41.07m)] },
            new("b") { InHouseTime = 14, Quotes = [new("S", 2.5m, 60)] },
            new("c") { InHouseTime = 1, Quotes = [new("S", 4, 1234.56m)], Pin = Pin.Outsourced },
            new("d") { InHouseTime = 5 },
            new("e") { InHouseTime = 0.75m, Quotes = [new("S", 1, 90)] },
        ],
        [new("S", 3, 80)],
        [new("M", 1.5m)],
        timeValue: 12.5m);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public static TheoryData<string, ModelFormat> Files
    {
        get
        {
            var files = new TheoryData<string, ModelFormat>();
            foreach (var method in MilpMethod.All)
                foreach (var format in Enum.GetValues<ModelFormat>()) files.Add(method.Name, format);
            return files;
        }
    }

    public void Dispose() => folder.Delete(recursive: true);

    [NeedsProgram("cbc")]
    [MemberData(nameof(Files))]
    public void Cbc_solves_the_file_to_the_optimum(string method, ModelFormat format) => Assert.Equal(
        Enumeration.Optimum(Awkward),
        Objective("cbc", [Export(method, format), "solve", "solution", PathOf("answer")], @"Optimal - objective value (\S+)"));

    [NeedsProgram("glpsol")]
    [MemberData(nameof(Files))]
    public void Glpk_solves_the_file_to_the_optimum(string method, ModelFormat format) => Assert.Equal(
        Enumeration.Optimum(Awkward),
        Objective(
            "glpsol",
            [format == ModelFormat.Lp ? "--lp" : "--freemps", Export(method, format), "--output", PathOf("answer")],
            @"INTEGER OPTIMAL\s+Objective:\s+cost = (\S+)"));

    [Theory]
    [InlineData(ModelFormat.Lp, "1234567.891234 f_1")]
    [InlineData(ModelFormat.Mps, "f_1 cost 1234567.891234")]
    public void File_keeps_every_digit(ModelFormat format, string expected)
    {
        using var text = new StringWriter();
        MilpMethod.Mp2.Export(Paper(1, 1, (5, 1, 1234567.891234m)), format, text);
        Assert.Contains(expected, text.ToString());
    }

    [Fact]
    public void Command_writes_the_format_that_the_name_asks_for()
    {
        File.WriteAllText(PathOf("jobs.json"), Run.FourJobs);

        Assert.Equal(0, Run.Of(["export", PathOf("jobs.json"), "--method", "mp3", "--output", PathOf("m.MPS")]).Exit);
        Assert.Contains(" L c12_2", File.ReadAllLines(PathOf("m.MPS")));
        Assert.Contains("Subject To", Run.Of(["export", PathOf("jobs.json")]).Output);
        Assert.Contains(".lp or .mps", Run.Of(["export", PathOf("jobs.json"), "--output", PathOf("m.txt")]).Error);
    }

    [Fact]
    public void Refused_export_leaves_the_earlier_file()
    {
        File.WriteAllText(PathOf("jobs.json"), """{ "jobs": [{ "id": "a", "inHouseTime": 1, "weight": 2 }] }""");
        File.WriteAllText(PathOf("m.lp"), "earlier");

        var run = Run.Of(["export", PathOf("jobs.json"), "--output", PathOf("m.lp")]);

        Assert.Equal((2, "earlier", 2), (run.Exit, File.ReadAllText(PathOf("m.lp")), folder.GetFiles().Length));
        Assert.Contains("weight", run.Error);
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);

    private string Export(string method, ModelFormat format)
    {
        var path = PathOf(format == ModelFormat.Lp ? "model.lp" : "model.mps");
        using var writer = new StreamWriter(path);
        Method(method).Export(Awkward, format, writer);
        return path;
    }

    private decimal Objective(string program, string[] arguments, string pattern)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var match = Regex.Match(File.Exists(PathOf("answer")) ? File.ReadAllText(PathOf("answer")) : "", pattern);
        Assert.True(match.Success, log);
        return decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
