using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace EdgeApnea.Clinic;

/// <summary>A form with files. They go straight into the archive, and never into a shared temporary folder.</summary>
internal sealed class Upload : IDisposable
{
    private const int MostParts = 2000;
    private const int LongestField = 1000;

    private readonly Scratch _scratch;
    private readonly List<string> _files = [];
    private readonly Dictionary<string, StringValues> _fields = [];

    private Upload(Scratch scratch) => _scratch = scratch;

    /// <summary>Paths in one folder, in the order in which they came; at least one.</summary>
    public IReadOnlyList<string> Files => _files;

    public Form Fields => new(new FormCollection(_fields));

    public static async Task<Upload> ReceiveAsync(HttpContext context, Archive archive)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        string boundary = context.Request.GetMultipartBoundary() is { Length: > 0 } given
            ? given
            : throw new ClinicException("Choose a file.");
        var upload = new Upload(archive.NewScratch());
        try
        {
            var reader = new MultipartReader(boundary, context.Request.Body) { BodyLengthLimit = null };
            while (await reader.ReadNextSectionAsync(context.RequestAborted) is { } section)
            {
                await upload.TakeAsync(section, context.RequestAborted);
            }

            return upload.Files.Count > 0 ? upload : throw new ClinicException("Choose a file.");
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    public void Dispose() => _scratch.Dispose();

    private async Task TakeAsync(MultipartSection section, CancellationToken cancel)
    {
        if (_files.Count + _fields.Count >= MostParts)
        {
            throw new ClinicException($"Import fewer than {MostParts} files at a time.");
        }

        if (section.AsFileSection() is { } file)
        {
            string path = _scratch.PathOf(SafeName.Of(file.FileName));
            if (_files.Contains(path, StringComparer.OrdinalIgnoreCase))
            {
                throw new ClinicException($"Two files are called {Path.GetFileName(path)}. Import them one at a time.");
            }

            await using FileStream target = File.Create(path);
            await section.Body.CopyToAsync(target, cancel);
            _files.Add(path);
        }
        else if (section.GetContentDispositionHeader() is { } field)
        {
            char[] text = new char[LongestField];
            using var reader = new StreamReader(section.Body);
            _fields[$"{HeaderUtilities.RemoveQuotes(field.Name)}"] =
                new string(text, 0, await reader.ReadBlockAsync(text, cancel));
        }
    }
}
