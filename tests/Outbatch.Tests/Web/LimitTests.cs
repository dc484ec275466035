using System.Collections.Immutable;
using Outbatch.Tests.Cli;
using Outbatch.Tests.Solving;

namespace Outbatch.Tests.Web;

public class LimitTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    [Theory]
    [InlineData("Host", "shop.example", 403)]
    [InlineData("Origin", "https://shop.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Host", "localhost:1", 200)]
    [InlineData("Host", "planning.example", 200)]
    public async Task Foreign_host_or_origin_is_refused(string header, string value, int expected)
    {
        await using var site = await Site.StartAsync(new() { AllowedHosts = ["planning.example"] });
        site.Client.DefaultRequestHeaders.Add(header, value);

        Assert.Equal(expected, (await site.PostAsync("api/solve", Run.FourJobs)).Status);
    }

    [Fact]
    public async Task Page_is_on_loopback_and_may_run_only_its_own_scripts()
    {
        await using var site = await Site.StartAsync();
        using var response = await site.Client.GetAsync("/");

        Assert.Equal("127.0.0.1", site.Address.Host);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Body_past_the_limit_is_refused_whether_or_not_it_states_its_length(bool isChunked)
    {
        await using var site = await Site.StartAsync(new() { MaxBodyBytes = 100 });
        site.Client.DefaultRequestHeaders.TransferEncodingChunked = isChunked;

        Assert.Equal(413, (await site.PostAsync("api/solve", Run.FourJobs)).Status);
    }

    [Fact]
    public async Task Request_past_the_queue_is_refused_and_a_client_that_leaves_stops_its_solve()
    {
        var solver = new EndlessSolver();
        await using var site = await Site.StartAsync(new() { MaxSolves = 1, MaxWaiting = 1 }, new Planner(solver));
        using var leave = new CancellationTokenSource();
        var endless = site.PostAsync("api/solve?method=compact", """{ "jobs": [] }""", leave.Token);
        await solver.Started.Task.WaitAsync(Patience);

        Task<(int Status, System.Text.Json.JsonElement)>[] others =
            [site.PostAsync("api/solve", Run.FourJobs), site.PostAsync("api/solve", Run.FourJobs)];
        Assert.Equal(429, (await await Task.WhenAny(others).WaitAsync(Patience)).Status);
        await leave.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        Assert.Equal([200, 429], (await Task.WhenAll(others).WaitAsync(Patience)).Select(answer => answer.Status).Order());
    }

    /// <summary>Ends only when it is cancelled.</summary>
    private sealed class EndlessSolver : ISolver
    {
        public TaskCompletionSource Started { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public string Name => "compact";

        public ImmutableArray<Fault> Objections(Problem problem) => [];

        public SolveResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
        {
            Started.SetResult();
            cancellation.WaitHandle.WaitOne();
            return ScriptedSolver.WithoutPlan(StopReason.Cancelled).Solve(problem, options, cancellation);
        }
    }
}
