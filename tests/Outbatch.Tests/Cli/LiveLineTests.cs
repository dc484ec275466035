using Microsoft.Extensions.Time.Testing;
using Outbatch.Cli;
using Outbatch.Cli.Text;

namespace Outbatch.Tests.Cli;

public sealed class LiveLineTests : IDisposable
{
    private readonly FakeTimeProvider clock = new();
    private readonly StringWriter screen = new();

    private string LastDrawn => screen.ToString().TrimEnd('\r').Split('\r')[^1];

    public void Dispose() => screen.Dispose();

    [Fact]
    public void Pipe_gets_no_line() => Assert.Null(LiveLine.On(new Terminal(Stream.Null, screen), clock));

    [Fact]
    public void Short_solve_shows_nothing()
    {
        using (Start(columns: 80)) clock.Advance(TimeSpan.FromSeconds(0.9));

        Assert.Empty(screen.ToString());
    }

    [Fact]
    public void Clock_keeps_ticking_while_the_solver_is_silent()
    {
        using var line = Start(columns: 80);

        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.StartsWith("1.0 s  gap 25%  best 2,000  bound 1,500", LastDrawn);
        clock.Advance(TimeSpan.FromSeconds(1.5));
        Assert.StartsWith("2.5 s  gap 25%  best 2,000  bound 1,500", LastDrawn);
    }

    [Fact]
    public void Line_never_wraps_and_is_wiped_at_the_end()
    {
        using (Start(columns: 20))
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            Assert.Equal(19, LastDrawn.Length);
        }

        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(new string(' ', 19), LastDrawn);
    }

    private LiveLine Start(int columns)
    {
        var line = LiveLine.On(new Terminal(Stream.Null, screen) { ErrorColumns = columns }, clock)!;
        line.Report(new SolveProgress(TimeSpan.Zero, 2000, 1500));
        return line;
    }
}
