using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Outbatch.Cli;

/// <summary>Turns Ctrl+C into a cancellation, so that a command can write what it has. A later Ctrl+C ends the process.</summary>
internal sealed class Interrupt : IDisposable
{
    // Wrappers such as `timeout` deliver one interrupt twice: to the process, and to its group.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration registration;
    private long firstAt;

    public Interrupt() => registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);

    public CancellationToken Token => source.Token;

    // The source is left to the collector, since a signal may still be on its way to it.
    public void Dispose() => registration.Dispose();

    private void OnSignal(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref firstAt, Stopwatch.GetTimestamp(), 0);
        signal.Cancel = Stopwatch.GetElapsedTime(firstAt) < Echo;
        source.Cancel();
    }
}
