using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;

namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>
/// Weighs objects as nanoFramework lays them out on a 32-bit board: in blocks of 12 bytes, one for an object and one
/// for each of its fields. Only arrays of numbers are packed, and a struct is an object like any other.
/// </summary>
internal static class NanoHeap
{
    private const int BlockBytes = 12;
    private const int ArrayHeaderBytes = BlockBytes + 8;
    private const int DelegateBytes = 3 * BlockBytes;

    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>
    /// All that the root and the static fields of those assemblies reach. It stops at the objects of any assembly but
    /// those and the core library, such as the emulators.
    /// </summary>
    public static long BytesHeldBy(object root, IReadOnlyCollection<Assembly> assemblies)
    {
        object?[] statics = [.. assemblies.SelectMany(assembly => assembly.GetTypes()).SelectMany(StaticValues)];
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<object?>([root, .. statics]);
        long bytes = statics.Length * BlockBytes;
        while (waiting.TryPop(out object? item))
        {
            if (item is not null && IsOnHeap(item.GetType(), assemblies) && seen.Add(item))
            {
                object?[] parts = PartsOf(item);
                bytes += (BytesOf(item, parts.Length) + BlockBytes - 1) / BlockBytes * BlockBytes;
                Array.ForEach(parts, waiting.Push);
            }
        }

        return bytes;
    }

    private static bool IsNumber(Type type) => type.IsPrimitive || type.IsEnum;

    private static bool IsOnHeap(Type type, IReadOnlyCollection<Assembly> assemblies) =>
        !IsNumber(type) && (type.Assembly == typeof(object).Assembly || assemblies.Contains(type.Assembly));

    /// <summary>Constants, and the data that arrays are initialised from, stay in flash.</summary>
    private static IEnumerable<object?> StaticValues(Type type) => type.ContainsGenericParameters
        ? []
        : type.GetFields(Declared | BindingFlags.Static)
            .Where(field => !field.IsLiteral && !field.Attributes.HasFlag(FieldAttributes.HasFieldRVA))
            .Select(field => field.GetValue(null));

    private static object?[] PartsOf(object item) => item switch
    {
        string => [],
        Array array => IsNumber(array.GetType().GetElementType()!) ? [] : [.. array.Cast<object?>()],
        Delegate callback => [.. callback.GetInvocationList().Select(call => call.Target)],
        _ => [.. FieldsOf(item.GetType()).Select(field => field.GetValue(item))],
    };

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(Declared | BindingFlags.Instance).Concat(FieldsOf(type.BaseType));

    private static int BytesOf(object item, int parts) => item switch
    {
        string text => BlockBytes + Encoding.UTF8.GetByteCount(text) + 1,
        Array array => ArrayHeaderBytes + array.Length * ElementBytes(array.GetType().GetElementType()!),
        Delegate => parts * DelegateBytes,
        _ => (1 + parts) * BlockBytes,
    };

    private static int ElementBytes(Type type) =>
        IsNumber(type) ? RuntimeHelpers.SizeOf(type.TypeHandle) : BlockBytes;
}
