using System.Text;

namespace Outbatch.Web;

/// <summary>The files that are built into the assembly.</summary>
internal static class Assets
{
    public static Stream Open(string name) => typeof(Assets).Assembly.GetManifestResourceStream(name)!;

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var name in typeof(Assets).Assembly.GetManifestResourceNames())
        {
            using var content = new MemoryStream();
            Open(name).CopyTo(content);
            Serve(
                routes,
                name switch { "index.html" => "/", "openapi.json" => "/openapi/v1.json", _ => $"/{name}" },
                name,
                content.ToArray());
        }

        Serve(routes, "/report.css", "report.css", Encoding.UTF8.GetBytes(HtmlPage.Style.ToString()));
    }

    private static void Serve(
        IEndpointRouteBuilder routes, string path, string name, byte[] content) => routes.MapGet(path, context =>
    {
        context.Response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "application/json",
        };
        return context.Response.Body.WriteAsync(content, context.RequestAborted).AsTask();
    });
}
