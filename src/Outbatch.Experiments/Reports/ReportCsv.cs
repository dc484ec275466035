using System.Globalization;

namespace Outbatch.Experiments;

/// <summary>A table for programs and spreadsheets: one line per row, and columns such as <c>mp3_OF</c>.</summary>
internal static class ReportCsv
{
    public static void Write(Stream output, StudyReport report, IReadOnlyList<Row> rows)
    {
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        var methods = report.Settings.Methods;
        string[] keys = rows[0].Set is null ? ["n"] : ["n", "set"];
        string[] names = [.. Column.All.Select(column => column.Name), "runs", "plans"];
        text.WriteLine(string.Join(',', keys.Concat(from method in methods from name in names select $"{Plain(method)}_{name}")));

        foreach (var row in rows)
        {
            string[] key = [$"{row.Jobs}", $"{row.Set}"];
            var cells = methods.SelectMany(method => Cells(report.Of(method, row)));
            text.WriteLine(string.Join(',', key.Take(keys.Length).Concat(cells)));
        }
    }

    private static IEnumerable<string?> Cells(Indicators means) =>
        Column.All.Select(column => column.Value(means)).Concat([means.Runs, means.Plans])
            .Select(value => value?.ToString("0.######", CultureInfo.InvariantCulture));

    // A method of the user's may have any name, and a header must be neither two cells nor a formula.
    private static string Plain(string method) =>
        string.Concat(method.Select((letter, index) =>
            char.IsLetterOrDigit(letter) || (letter == '-' && index > 0) ? letter : '_'));
}
