namespace Outbatch.Tests;

/// <summary>A theory that is skipped when a program is missing, unless OUTBATCH_REQUIRE_PROGRAMS is set.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsProgramAttribute : TheoryAttribute
{
    public NeedsProgramAttribute(string program) => Skip = Programs.ReasonToSkip(program);
}

/// <summary>A fact that needs the system's Chromium, in the same way.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsChromiumAttribute : FactAttribute
{
    public NeedsChromiumAttribute() => Skip = Programs.ReasonToSkip("chromium");
}

internal static class Programs
{
    public static string? PathOf(string program) => Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, program))
        .FirstOrDefault(File.Exists);

    public static string? ReasonToSkip(string program) =>
        PathOf(program) is null && Environment.GetEnvironmentVariable("OUTBATCH_REQUIRE_PROGRAMS") is null
            ? $"{program} is not installed."
            : null;
}
