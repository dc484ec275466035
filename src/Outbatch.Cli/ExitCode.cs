namespace Outbatch.Cli;

/// <summary>How a run ended, as the shell sees it.</summary>
internal enum ExitCode
{
    Done = 0,
    NoValidPlan = 1,
    BadInput = 2,

    /// <summary>A fault of Outbatch's own. The number is EX_SOFTWARE of sysexits.h.</summary>
    InternalError = 70,

    /// <summary>128 + SIGINT, as shells report it.</summary>
    Interrupted = 130,
}
