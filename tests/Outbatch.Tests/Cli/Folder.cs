namespace Outbatch.Tests.Cli;

/// <summary>A folder for one test's files.</summary>
internal sealed class Folder : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("outbatch").FullName;

    public string this[string name] => Path.Combine(root, name);

    public string With(string name, string content)
    {
        File.WriteAllText(this[name], content);
        return this[name];
    }

    public void Dispose() => Directory.Delete(root, recursive: true);
}
