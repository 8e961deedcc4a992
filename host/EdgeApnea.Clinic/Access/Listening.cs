using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace EdgeApnea.Clinic;

/// <summary>Where the pages are served. Beyond this computer that can only be over TLS.</summary>
public sealed class Listening
{
    public const string DefaultUrl = "http://127.0.0.1:5310";

    private readonly (IPEndPoint Point, bool IsTls)[] _ends;
    private readonly X509Certificate2Collection _chain;

    private Listening((IPEndPoint, bool)[] ends, X509Certificate2Collection chain) => (_ends, _chain) = (ends, chain);

    /// <summary>Whether another computer could connect.</summary>
    internal bool IsWide => _ends.Any(end => !IPAddress.IsLoopback(end.Point.Address));

    private X509Certificate2? Certificate => _chain.FirstOrDefault(certificate => certificate.HasPrivateKey);

    /// <summary>A sentence on why those addresses cannot be used; null when they can.</summary>
    /// <param name="urls">With semicolons between.</param>
    public static string? FindProblem(string urls, bool hasCertificate) => Split(urls)
        .Select(url => Parse(url) switch
        {
            null => $"--urls cannot be '{url}'. Give an IP address or localhost, and a port, such as {DefaultUrl}.",
            ({ } point, IsTls: false) when !IPAddress.IsLoopback(point.Address) =>
                $"{url} would send health data to other computers unencrypted. Give https, and --certificate.",
            (_, IsTls: true) when !hasCertificate => $"{url} needs --certificate.",
            _ => null,
        })
        .FirstOrDefault(problem => problem is not null);

    /// <param name="certificate">A PEM or PKCS #12 file.</param>
    /// <param name="key">A PEM file, where the certificate's own does not hold its key.</param>
    /// <exception cref="IOException">There is a problem with the addresses, or with those files.</exception>
    public static Listening On(string urls, string? certificate = null, string? key = null, string? password = null) =>
        FindProblem(urls, certificate is not null) is { } problem
            ? throw new ClinicException(problem)
            : new(
                [.. Split(urls).Select(url => Parse(url)!.Value)],
                certificate is null ? [] : Load(certificate, key, password));

    /// <summary>A name that merely resolves to this computer is refused, since any site can make one do so.</summary>
    internal bool Answers(string host)
    {
        host = host.Trim('[', ']');
        return host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address))
            || (Uri.CheckHostName(host) != UriHostNameType.Unknown && Certificate?.MatchesHostname(host) == true);
    }

    /// <summary>What others must type for an address that was bound, which is the name on the certificate.</summary>
    internal string PublicForm(string url) => IsWide && url.StartsWith("https", StringComparison.Ordinal)
        ? $"https://{Certificate!.GetNameInfo(X509NameType.DnsName, forIssuer: false)}:{new Uri(url).Port}"
        : url;

    internal void ApplyTo(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = 1 << 20;
        foreach ((IPEndPoint point, bool isTls) in _ends)
        {
            kestrel.Listen(point, end =>
            {
                if (isTls)
                {
                    end.UseHttps(Certificate!, tls => tls.ServerCertificateChain = _chain);
                }
            });
        }
    }

    private static string[] Split(string urls) => urls.Trim(';').Split(';', StringSplitOptions.TrimEntries);

    private static (IPEndPoint Point, bool IsTls)? Parse(string url)
    {
        url = url.Replace("://*:", "://[::]:").Replace("://+:", "://[::]:").Replace("://localhost", "://127.0.0.1");
        return Uri.TryCreate(url, UriKind.Absolute, out Uri? uri)
            && uri is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" }
            && IPAddress.TryParse(uri.DnsSafeHost, out IPAddress? address)
                ? (new IPEndPoint(address, uri.Port), uri.Scheme == "https")
                : null;
    }

    private static X509Certificate2Collection Load(string path, string? key, string? password)
    {
        try
        {
            if (!File.ReadAllText(path).Contains("-----BEGIN", StringComparison.Ordinal))
            {
                X509Certificate2Collection packed = X509CertificateLoader.LoadPkcs12CollectionFromFile(path, password);
                return packed.Any(each => each.HasPrivateKey)
                    ? packed
                    : throw new CryptographicException("It has no key.");
            }

            using X509Certificate2 own = password is null
                ? X509Certificate2.CreateFromPemFile(path, key)
                : X509Certificate2.CreateFromEncryptedPemFile(path, password, key);

            // Windows cannot serve TLS with a key that exists in memory alone.
            X509Certificate2Collection chain =
                [X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), null)];
            chain.ImportFromPemFile(path);
            return chain;
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new ClinicException($"{path}: the certificate and its key cannot be read. {failure.Message}");
        }
    }
}
