namespace Outbatch.Tests.Milp;

/// <summary>A theory that is skipped when a program is missing, unless OUTBATCH_REQUIRE_PROGRAMS is set.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsProgramAttribute : TheoryAttribute
{
    public NeedsProgramAttribute(string program)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        var isInstalled = folders.Any(folder => File.Exists(Path.Combine(folder, program)));
        if (!isInstalled && Environment.GetEnvironmentVariable("OUTBATCH_REQUIRE_PROGRAMS") is null)
            Skip = $"{program} is not installed.";
    }
}
