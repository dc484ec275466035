using Outbatch.Cli;
using Outbatch.Experiments;
using Outbatch.Tests.Oracles;

namespace Outbatch.Tests.Experiments;

public class WorkerTests
{
    private static readonly Trial Trial = new(new Instance(DistributionSet.S3, 5, 1), "mp3");

    [Fact]
    public void Child_gives_the_optimum_and_names_the_solver_that_the_method_chose()
    {
        var worker = new Worker(["dotnet", typeof(App).Assembly.Location, "experiment", "worker"]);

        var outcome = worker.Solve(Trial, new(), CancellationToken.None);

        Assert.Equal((SolveStatus.Optimal, "cp-sat"), (outcome.Status, outcome.Solver));
        Assert.Equal(Enumeration.Optimum(Trial.Instance.Generate()), outcome.Objective);
    }

    [ShellFact]
    public void Child_that_crashes_is_a_failed_run() =>
        Assert.Matches("code 137.*out of luck", Solve("echo out of luck >&2; kill -KILL $$").Failure);

    [ShellFact]
    public void Child_that_hangs_is_a_failed_run() => Assert.Contains("hung", Solve("exec sleep 60", graceSeconds: 0.1).Failure);

    [ShellFact]
    public void Child_that_is_told_to_stop_gives_no_result() =>
        Assert.Throws<OperationCanceledException>(() => Solve("kill -TERM $$"));

    private static Outcome Solve(string script, double graceSeconds = 60) =>
        new Worker(["sh", "-c", script]) { Grace = TimeSpan.FromSeconds(graceSeconds) }
            .Solve(Trial, new() { TimeLimit = 0 }, CancellationToken.None);

    private sealed class ShellFactAttribute : FactAttribute
    {
        public ShellFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a POSIX shell." : null;
    }
}
