using System.Reflection;
using System.Runtime.Loader;

namespace EdgeApnea.Benchmarks.Counting;

/// <summary>A second copy of this program in which some assemblies count what they execute.</summary>
internal sealed class CountingContext : AssemblyLoadContext
{
    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Instrumenter _instrumenter = new();
    private readonly HashSet<string?> _counted;

    public CountingContext(IEnumerable<Assembly> counted)
    {
        _counted = [.. counted.Select(assembly => assembly.GetName().Name)];
        CopyOf(typeof(Tally)).GetProperty(nameof(Tally.Classes), AnyStatic)!.SetValue(null, _instrumenter.Classes);
    }

    /// <summary>
    /// Calls the copy of a static method. Only .NET's own types can be passed and returned, since each of the project's
    /// is another type in the copy.
    /// </summary>
    public T Call<T>(Delegate method, params object?[] arguments) =>
        (T)CopyOf(method.Method.DeclaringType!)
            .GetMethod(method.Method.Name, AnyStatic)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null)!;

    protected override Assembly? Load(AssemblyName name)
    {
        if (name.Name?.StartsWith(nameof(EdgeApnea), StringComparison.Ordinal) != true)
        {
            return null;
        }

        string path = Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll");
        using Stream image = _counted.Contains(name.Name) ? _instrumenter.Instrument(path) : File.OpenRead(path);
        return LoadFromStream(image);
    }

    private Type CopyOf(Type type) => LoadFromAssemblyName(type.Assembly.GetName()).GetType(type.FullName!)!;
}
