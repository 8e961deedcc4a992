using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace EdgeApnea.Benchmarks.Counting;

/// <summary>Where nanoFramework's interpreter allocates. Unlike .NET, it keeps every struct on the heap.</summary>
internal static class NanoAllocation
{
    /// <summary>A call into the core library is taken to allocate when it returns more than a number.</summary>
    public static bool IsMadeBy(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newobj or Code.Newarr or Code.Box => true,
        Code.Call or Code.Callvirt => instruction.Operand is MethodReference method
            && method.DeclaringType.Namespace.StartsWith(nameof(System), StringComparison.Ordinal)
            && method.ReturnType is { IsPrimitive: false, MetadataType: not MetadataType.Void },
        _ => false,
    };

    /// <summary>One for each local struct, whether or not the call comes to use it.</summary>
    public static int OnEntering(MethodBody body) => body.Variables.Count(local => IsStruct(local.VariableType));

    /// <summary>The builder of interpolated strings is only in the code that is compiled for .NET.</summary>
    private static bool IsStruct(TypeReference type) =>
        type is { IsValueType: true, IsPrimitive: false, Name: not nameof(DefaultInterpolatedStringHandler) }
        && type.Resolve() is not { IsEnum: true };
}
