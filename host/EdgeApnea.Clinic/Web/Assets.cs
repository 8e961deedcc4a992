using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace EdgeApnea.Clinic;

/// <summary>
/// The files that are compiled into this assembly. The pages load nothing else, so they work offline.
/// </summary>
internal static class Assets
{
    private static readonly ConcurrentDictionary<string, (byte[] Bytes, EntityTagHeaderValue Tag)> Served = new();

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name) ?? throw new ArgumentException("No such asset.", nameof(name)));
        return reader.ReadToEnd();
    }

    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/assets/{name}", Serve);

    private static IResult Serve(string name, HttpResponse response)
    {
        (byte[] bytes, EntityTagHeaderValue tag) = Served.GetOrAdd(name, Load);
        response.Headers.CacheControl = "no-cache";
        return Results.Bytes(bytes, Reply.TypeOf(name), entityTag: tag);
    }

    private static (byte[], EntityTagHeaderValue) Load(string name)
    {
        using Stream stream = (Path.GetExtension(name) is ".css" or ".js" or ".svg" ? Open(name) : null)
            ?? throw ClinicException.Missing("file");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return (bytes, new($"\"{Convert.ToHexString(SHA256.HashData(bytes))}\""));
    }

    private static Stream? Open(string name) => name == TrendStyle.Asset
        ? new MemoryStream(Encoding.UTF8.GetBytes(TrendStyle.Text))
        : typeof(Assets).Assembly.GetManifestResourceStream(name);
}
