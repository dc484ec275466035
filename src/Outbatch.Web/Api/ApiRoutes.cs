using System.Runtime.InteropServices;
using System.Text.Json;

namespace Outbatch.Web;

/// <summary>The routes for programs. They take and give what the command line does, as openapi.json says.</summary>
internal sealed class ApiRoutes(Planner planner, Workroom workroom, ServerOptions server)
{
    private const string Json = "application/json", BodyName = "request.json";

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/solve", workroom.InTurn(Json, Solve));
        routes.MapPost("/api/check", workroom.InTurn(Json, Check));
        routes.MapPost("/api/explain", workroom.InTurn(Json, Explain));
        routes.MapPost("/api/frontier", workroom.InTurn(Json, Trace));
    }

    /// <summary>Reads one field of a body as a document of its own, and points its faults into the whole.</summary>
    private static T Part<T>(JsonElement body, string name, Func<Stream, T> read)
    {
        if (body.ValueKind != JsonValueKind.Object || !body.TryGetProperty(name, out var part))
        {
            var place = new InputPlace(BodyName) { Field = name, JsonPath = $"$.{name}" };
            throw new InputException([new(place, "The field is missing. Send { \"problem\": …, \"plan\": … }.")]);
        }

        try
        {
            return read(new MemoryStream(JsonMarshal.GetRawUtf8Value(part).ToArray()));
        }
        catch (InputException error)
        {
            throw new InputException(
                [.. error.Faults.Select(fault =>
                    fault with { Place = fault.Place with { JsonPath = $"$.{name}{fault.Place.JsonPath?[1..]}" } })]);
        }
    }

    private SolveOptions Options(HttpRequest request, params string[] more) =>
        QueryOptions.Read(request.Query, server, planner, more);

    private void Solve(HttpRequest request, Stream body, Stream output, CancellationToken gone)
    {
        var (options, loaded) = (Options(request), ProblemFile.Read(body, BodyName));
        PlanJson.Write(output, planner.Solve(loaded.Problem, options, gone), loaded, withNotices: true);
    }

    private void Check(HttpRequest request, Stream body, Stream output, CancellationToken gone)
    {
        using var document = JsonDocument.Parse(body);
        var problem = Part(document.RootElement, "problem", part => ProblemFile.Read(part, BodyName).Problem);
        var plan = Part(document.RootElement, "plan", part => PlanFile.Read(part, BodyName, problem).Plan);
        AnswerJson.Write(output, PlanCheck.Of(problem, plan, planner, Options(request), gone));
    }

    private void Explain(HttpRequest request, Stream body, Stream output, CancellationToken gone)
    {
        var (options, problem) = (Options(request, "job"), ProblemFile.Read(body, BodyName).Problem);
        var ids = request.Query["job"].OfType<string>().ToList();
        if (ids.Find(id => problem.IndexOf(id) < 0) is { } unknown)
            throw new InputException([new(new InputPlace("") { Field = "job" }, $"\"{unknown}\" is not a job of the problem.")]);

        AnswerJson.Write(output, Explanation.Solve(problem, planner, ids is [] ? null : ids, options, gone));
    }

    private void Trace(HttpRequest request, Stream body, Stream output, CancellationToken gone)
    {
        var frontier = Frontier.Of(ProblemFile.Read(body, BodyName).Problem, planner, Options(request, "plans"), gone);
        AnswerJson.Write(output, frontier, withPlans: request.Query["plans"] == "true");
    }
}
