using System.Text.Json;
using Outbatch.Web;

namespace Outbatch.Tests.Web;

/// <summary>A server on a free port of the loopback interface, and a client for it.</summary>
internal sealed class Site(Server server) : IAsyncDisposable
{
    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address };

    public Uri Address => server.Address;

    public static async Task<Site> StartAsync(ServerOptions? options = null, Planner? planner = null) =>
        new(await Server.StartAsync(planner ?? new Planner(), (options ?? new()) with { Port = 0 }));

    public async Task<(int Status, JsonElement Json)> PostAsync(
        string route, string body, CancellationToken cancellation = default)
    {
        using var response = await Client.PostAsync(route, new StringContent(body), cancellation);
        return ((int)response.StatusCode, JsonElement.Parse(await response.Content.ReadAsStringAsync(cancellation)));
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
    }
}
