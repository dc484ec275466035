using System.Text;
using System.Text.Json;
using Outbatch.Cli;

namespace Outbatch.Tests.Cli;

/// <summary>What the command line did when it ran in this process, with its output piped.</summary>
internal sealed record Run(int Exit, string Output, string Error)
{
    /// <summary>Kept in this order, the jobs cost 12.5 × (2 + 7 + 19 + 33) = 762.50. The best plan costs 485.</summary>
    public const string FourJobs = """
        {
          "timeValue": 12.5,
          "subcontractors": [{ "id": "CNC", "logisticsTime": 3, "logisticsCost": 80 }],
          "jobs": [
            { "id": "shaft", "inHouseTime": 2, "quotes": [{ "subcontractor": "CNC", "time": 1.5, "cost": 90 }] },
            { "id": "jig", "inHouseTime": 5 },
            { "id": "flange", "inHouseTime": 12, "quotes": [{ "subcontractor": "CNC", "time": 2.5, "cost": 45 }] },
            { "id": "housing", "inHouseTime": 14, "quotes": [{ "subcontractor": "CNC", "time": 2, "cost": 60 }] }
          ]
        }
        """;

    public JsonElement Json => JsonElement.Parse(Output);

    /// <summary>The output with single spaces for all white space, so that wrapping does not matter.</summary>
    public string Prose => string.Join(' ', Output.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static Run Of(string[] args, ISolver? solver = null, CancellationToken interrupt = default)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var planner = solver is null ? new Planner() : new Planner(solver);
        var exit = new App(planner, new Terminal(output, error)).Run(args, interrupt);
        return new Run(exit, Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n"), error.ToString());
    }

    /// <summary>Solves a file with this content, by the given solver if there is one.</summary>
    public static Run Solve(string content, string options = "", ISolver? solver = null, CancellationToken interrupt = default)
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + (content.StartsWith('{') ? ".json" : ".csv"));
        File.WriteAllText(path, content);
        try
        {
            string[] method = solver is null ? [] : ["--method", solver.Name];
            var words = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return Of(["solve", path, .. method, .. words], solver, interrupt);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
