using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace Outbatch.Files;

/// <summary>Reads a problem from JSON or from a table.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public static class ProblemFile
{
    /// <summary>Reads the file at a path.</summary>
    /// <exception cref="InputException">The file cannot be read or has faults. The exception lists them all.</exception>
    public static LoadedProblem Read(string path, ReadOptions? options = null)
    {
        using var content = Open(path);
        return Read(content, path, options);
    }

    /// <summary>Reads the rest of a stream, and leaves it open.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="fileName">The name for messages. A name that ends in <c>.json</c> settles the format.</param>
    /// <param name="options">Values that override the file's.</param>
    /// <exception cref="InputException">The file cannot be read or has faults. The exception lists them all.</exception>
    public static LoadedProblem Read(Stream content, string fileName, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        var file = new InputPlace(fileName);
        try
        {
            var text = new TextFile(Rewindable(content, file), file, options.Encoding);
            return text.StartsAsJson || fileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? ProblemJsonReader.Read(text, options)
                : JobTableReader.Read(text, CsvTable.Of(text), options);
        }
        catch (IOException error)
        {
            throw new InputException(file, $"The file cannot be read. {error.Message}");
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new InputPlace(path), error switch
            {
                _ when Directory.Exists(path) => "This is a directory. Name a file in it.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file. Check the path.",
                UnauthorizedAccessException => "You have no permission to read the file. Change its permissions, or use a copy.",
                _ => $"The file cannot be opened. {error.Message}",
            });
        }
    }

    // The encoding and a table's dialect are decided from the whole file, which takes more than one pass.
    private static Stream Rewindable(Stream content, InputPlace file)
    {
        if (content is { CanSeek: true, Position: 0, Length: > 0 })
            return content.Length <= FileLimits.Bytes ? content : throw TooLarge(file);

        var copy = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = content.Read(block)) > 0;)
        {
            if (copy.Length + count > FileLimits.Bytes) throw TooLarge(file);
            copy.Write(block, 0, count);
        }

        return copy;
    }

    private static InputException TooLarge(InputPlace file) =>
        new(file, Invariant($"The file is past the limit of {FileLimits.Bytes >> 20} MB. Plan its jobs in parts."));
}
