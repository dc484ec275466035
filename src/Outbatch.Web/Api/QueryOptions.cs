using System.Globalization;

namespace Outbatch.Web;

/// <summary>Reads how to solve from a request's query.</summary>
internal static class QueryOptions
{
    // The paper's models may run on solvers that cannot be stopped, or that take the process down.
    private static readonly string[] Methods = ["auto", "exact", "search", "compact"];
    private static readonly string[] Names = ["timeLimit", "gap", "method", "seed"];

    /// <summary>The options of a request that gives none.</summary>
    public static SolveOptions Defaults(ServerOptions server) =>
        new() { TimeLimit = server.MaxTime < new SolveOptions().LongestTime ? server.MaxTime : null };

    public static SolveOptions Read(IQueryCollection query, ServerOptions server, Planner planner, params string[] more)
    {
        var (faults, methods) = (new List<InputFault>(), Methods.Intersect(planner.Methods).ToList());
        foreach (var name in query.Keys.Except([.. Names, .. more], StringComparer.OrdinalIgnoreCase))
            Report(name, $"There is no such parameter. Use one of: {string.Join(", ", [.. Names, .. more])}.");
        var method = (string?)query["method"] ?? methods[0];
        if (!methods.Contains(method))
            Report("method", $"\"{method}\" is not a method. Use one of: {string.Join(", ", methods)}.");
        var options = new SolveOptions
        {
            Method = method,
            TimeLimit = Number("timeLimit", server.MaxTime.TotalSeconds) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : Defaults(server).TimeLimit,
            Gap = Number("gap", 1) ?? 0,
            Seed = (int)(Number("seed", int.MaxValue) ?? 0),
        };
        return faults is [] ? options : throw new InputException([.. faults]);

        double? Number(string name, double most)
        {
            if ((string?)query[name] is not { } text) return null;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= 0
                && value <= most)
            {
                return value;
            }

            Report(name, string.Create(CultureInfo.InvariantCulture, $"\"{text}\" is not a number from 0 to {most}."));
            return null;
        }

        void Report(string name, string message) => faults.Add(new(new InputPlace("") { Field = name }, message));
    }
}
