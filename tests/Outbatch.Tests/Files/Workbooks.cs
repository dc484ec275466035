using ClosedXML.Excel;
using Outbatch.Files;

namespace Outbatch.Tests.Files;

/// <summary>Workbooks that a test spells out, as sheets of rows with cells between bars.</summary>
internal static class Workbooks
{
    public static byte[] Of(Action<XLWorkbook>? change, params (string Name, string Rows)[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = workbook.AddWorksheet(name);
            foreach (var (row, line) in rows.Split('\n').Index())
            {
                foreach (var (column, text) in line.Split('|').Index().Where(cell => cell.Item != ""))
                    sheet.Cell(row + 1, column + 1).Value = int.TryParse(text, out var number) && text[0] != '0' ? number : text;
            }
        }

        change?.Invoke(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    public static LoadedProblem Read(byte[] bytes, ReadOptions? options = null) =>
        ProblemFile.Read(new MemoryStream(bytes), "b.xlsx", options);

    public static LoadedProblem Read(params (string Name, string Rows)[] sheets) => Read(Of(null, sheets));

    /// <summary>Everything that a problem says, as text that two equal problems share.</summary>
    public static string Spelled(Problem problem)
    {
        using var json = new MemoryStream();
        ProblemJson.Write(json, problem);
        return System.Text.Encoding.UTF8.GetString(json.ToArray());
    }
}
