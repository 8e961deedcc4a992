namespace EdgeApnea.Portability;

/// <summary>Questions about members that Cecil does not answer itself.</summary>
internal static class Members
{
    /// <summary>Such as "Outer.Inner.Method".</summary>
    public static string Path(this IMemberDefinition member) =>
        member.DeclaringType is null ? member.Name : $"{member.DeclaringType.Path()}.{member.Name.TrimStart('.')}";

    public static IEnumerable<Instruction> Instructions(this MethodDefinition method) =>
        method.Body?.Instructions ?? [];

    /// <summary>The type returned, then those of the parameters.</summary>
    public static IEnumerable<TypeReference> Signature(this MethodReference method) =>
        [method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];

    /// <summary>Whether the two have one name and signature, which is how the interpreter finds an override.</summary>
    public static bool Matches(this MethodReference method, MethodReference other) =>
        method.Name == other.Name
        && method.Signature().Select(type => type.FullName).SequenceEqual(
            other.Signature().Select(type => type.FullName));
}
