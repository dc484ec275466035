using Outbatch.Experiments;
using Outbatch.Tests.Solving;

namespace Outbatch.Tests.Experiments;

public sealed class StudyRunTests : IDisposable
{
    private const string Small = "--methods exact --sizes 6 --sets S1 --instances 2";

    private readonly ScratchStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void Two_shards_at_once_give_the_same_values_as_one_run()
    {
        using var whole = new ScratchStudy();
        Assert.Contains("210 of 210 runs saved: 210 proven", whole.Command("run", "--methods exact").Error);
        Parallel.For(1, 3, shard =>
            Assert.Contains("105 of 105", study.Command("run", $"--methods exact --shard {shard}/2").Error));

        Assert.Equal((0, 0), (whole.Command("report").Exit, study.Command("report").Exit));
        Assert.Equal(Enumerable.Repeat("10", 21), study.Column("exact_opt#"));
        Assert.Equal(whole.Column("exact_OF"), study.Column("exact_OF"));
        Assert.Equal(whole.Column("exact_out%"), study.Column("exact_out%"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(105)]
    public void Shards_cover_the_study_and_share_each_method_and_size_evenly(int count)
    {
        var shards = Enumerable.Range(1, count).Select(number => new Shard(number, count).Of(new()).ToList()).ToList();

        Assert.Equal((840, 840), (shards.Sum(shard => shard.Count), shards.SelectMany(shard => shard).Distinct().Count()));
        Assert.All(
            shards.SelectMany(shard => shard.CountBy(trial => (trial.Method, trial.Instance.Jobs))),
            kind => Assert.InRange(kind.Value, 30 / count, (30 / count) + 1));
    }

    [Fact]
    public void Of_rival_settings_started_at_once_exactly_one_wins()
    {
        var exits = new int[8];
        Parallel.For(0, exits.Length, rival => exits[rival] = study.Command("run", $"{Small} --seed {rival}").Exit);

        Assert.Equal([0, 2, 2, 2, 2, 2, 2, 2], exits.Order());
    }

    [Fact]
    public void Other_settings_are_refused_and_each_is_named()
    {
        study.Command("run", Small);

        var run = study.Command("run", "--sizes 7 --time-limit 5");

        Assert.Equal(2, run.Exit);
        Assert.Contains("--sizes: This study has 6, not 7.", run.Error);
        Assert.Contains("--time-limit: This study has 3600, not 5.", run.Error);
    }

    [Fact]
    public void Run_that_is_interrupted_is_not_saved_and_is_made_on_resuming()
    {
        using var interrupt = new CancellationTokenSource();
        var settings = ScratchStudy.Small("exact");
        Assert.Throws<OperationCanceledException>(() => study.Fill(settings, Solve, interrupt.Token));

        Assert.Contains("1 run to make, 1 saved before", study.Command("run").Error);

        Outcome Solve(Trial trial)
        {
            if (trial.Instance.Seed == 2) interrupt.Cancel();
            return trial.Solve(new Planner(), settings, CancellationToken.None);
        }
    }

    [Fact]
    public void Failed_runs_are_kept_until_they_are_retried()
    {
        var settings = ScratchStudy.Small("exact");
        var broken = new ScriptedSolver(_ => throw new InvalidOperationException("Broken."));
        study.Fill(settings, trial => trial.Solve(broken, settings, CancellationToken.None));

        Assert.Contains("0 proven optimal, 2 failed", study.Command("run").Error);
        Assert.Contains("2 proven optimal, 0 failed", study.Command("run", "--retry-failed").Error);
    }

    [Theory]
    [InlineData("study.json", "\"version\": 1", "\"version\": 2", "Upgrade")]
    [InlineData("study.json", "\"instances\": 2", "\"instances\": -2", "out of range")]
    [InlineData("results/S1-6-2.exact.json", "\"outcome\"", "outcome", "damaged")]
    [InlineData("results/S1-6-2.exact.json", "\"timeLimit\": 3600", "\"timeLimit\": 5", "other settings")]
    public void File_that_cannot_be_trusted_is_named(string file, string before, string after, string message)
    {
        study.Command("run", Small);
        File.WriteAllText(study.PathOf(file), File.ReadAllText(study.PathOf(file)).Replace(before, after));

        var run = study.Command("report");

        Assert.Equal(2, run.Exit);
        Assert.Matches($"{Path.GetFileName(file)}: .*{message}", run.Error);
    }

    [Theory]
    [InlineData("--shard 0/2")]
    [InlineData("--shard 3/2")]
    [InlineData("--sizes 10,x")]
    [InlineData("--sets S4")]
    [InlineData("--methods exact,mp9")]
    [InlineData("--instances 10001")]
    public void Bad_option_is_named_and_starts_nothing(string option)
    {
        var run = study.Command("run", option);

        Assert.Equal(2, run.Exit);
        Assert.StartsWith(option.Split(' ')[0], run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(study.Folder));
    }
}
