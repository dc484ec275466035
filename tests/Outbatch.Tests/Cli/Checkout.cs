namespace Outbatch.Tests.Cli;

/// <summary>The repository that the tests were built in.</summary>
internal static class Checkout
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Outbatch.slnx")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        return Path.Combine(folder.FullName, relative);
    }
}
