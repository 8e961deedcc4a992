using Microsoft.CodeAnalysis;

namespace EdgeApnea.Api;

/// <summary>
/// Spells out an assembly's public types, with all that source code depends on: the names of parameters and of tuple
/// elements, default values, constants and nullability too.
/// </summary>
internal static class Declarations
{
    private static readonly string[] ImpliedNamespaces = ["System.Collections.Generic.", "System.", "EdgeApnea."];
    private static readonly string[] OfEveryRecord = ["<Clone>$", "Equals", "op_Equality", "op_Inequality"];

    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters
            | SymbolDisplayGenericsOptions.IncludeTypeConstraints
            | SymbolDisplayGenericsOptions.IncludeVariance,
        memberOptions: SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeRef
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeExtensionThis
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeMemberKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>A type that is forwarded to another assembly counts as this one's.</summary>
    public static Surface Of(IAssemblySymbol assembly) => new(assembly.GetForwardedTypes()
        .Prepend<INamespaceOrTypeSymbol>(assembly.GlobalNamespace)
        .SelectMany(TypesIn)
        .ToDictionary(type => type.ToDisplayString(Format), Describe));

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope) => scope switch
    {
        INamespaceSymbol space => space.GetMembers().SelectMany(TypesIn),
        INamedTypeSymbol type when IsVisible(type) => type.GetTypeMembers().SelectMany(TypesIn).Prepend(type),
        _ => [],
    };

    private static string[] Describe(INamedTypeSymbol type) =>
    [
        .. Traits(type),
        .. Ancestors(type).Select(ancestor => $": {Spell(ancestor)}").Order(StringComparer.Ordinal),
        .. Members(type).Concat(Inherited(type)).Select(Declare).Order(StringComparer.Ordinal),
        .. Demands(type).Select(demand => Surface.Demand + demand).Order(StringComparer.Ordinal),
    ];

    private static IEnumerable<string> Traits(INamedTypeSymbol type) =>
        new (bool Holds, string Trait)[]
        {
            (true, $"{(type.IsRefLikeType ? "ref " : "")}{type.TypeKind} {type.EnumUnderlyingType}".ToLowerInvariant()),
            (type.IsStatic, "static"),
            (type.IsRecord, "record"),
            (type.IsReadOnly, "readonly"),
            (CanBeExtended(type) && type.TypeKind == TypeKind.Class, "not sealed"),
            (CanBeExtended(type) && !type.IsAbstract, "not abstract"),
        }.Where(each => each.Holds).Select(each => each.Trait.TrimEnd());

    private static IEnumerable<INamedTypeSymbol> Ancestors(INamedTypeSymbol type) =>
        type.TypeKind is TypeKind.Enum or TypeKind.Delegate
            ? []
            : Bases(type).Concat(type.AllInterfaces).Where(IsVisible);

    private static IEnumerable<INamedTypeSymbol> Bases(INamedTypeSymbol type) =>
        type.BaseType is { SpecialType: SpecialType.None } parent ? Bases(parent).Prepend(parent) : [];

    /// <summary>Without accessors, overrides and what being a record implies, which other lines stand for.</summary>
    private static IEnumerable<ISymbol> Members(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => IsVisible(member) && !member.IsOverride)
        .Where(member => member is not (INamedTypeSymbol or IMethodSymbol { AssociatedSymbol: not null }))
        .Where(member => type.TypeKind != TypeKind.Enum || member is IFieldSymbol)
        .Where(member => !type.IsRecord || !OfEveryRecord.Contains(member.Name));

    /// <summary>From its own library, since callers still find a member that has moved up to a base.</summary>
    private static IEnumerable<ISymbol> Inherited(INamedTypeSymbol type) => Bases(type)
        .Where(parent => SymbolEqualityComparer.Default.Equals(parent.ContainingAssembly, type.ContainingAssembly))
        .SelectMany(Members)
        .Where(member => member is IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary })
        .Where(member => type.GetMembers(member.Name).All(own => own.IsOverride));

    private static IEnumerable<string> Demands(INamedTypeSymbol type) =>
    [
        .. Bases(type).Prepend(type).SelectMany(Members)
            .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
            .Select(member => $"set {member.Name}"),
        .. Bases(type).Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces : []).Prepend(type)
            .SelectMany(owner => owner.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method.IsAbstract && type.IsAbstract && CanBeExtended(type))
            .Select(method => $"implement {method.Name}({string.Join(", ", method.Parameters.Select(p => p.Name))})"),
        .. Members(type).Prepend(type).Where(IsObsolete).Select(member => $"not use the obsolete {member.Name}"),
    ];

    private static string Declare(ISymbol member) =>
        (member.DeclaredAccessibility == Accessibility.Public ? "" : "protected ") + Spell(member);

    private static string Spell(ISymbol symbol) => ImpliedNamespaces.Aggregate(
        symbol.ToDisplayString(Format), (text, space) => text.Replace(space, "", StringComparison.Ordinal));

    private static bool CanBeExtended(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface || (!type.IsSealed && type.InstanceConstructors.Any(IsVisible));

    private static bool IsVisible(ISymbol symbol) => symbol.DeclaredAccessibility
        is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    private static bool IsObsolete(ISymbol symbol) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
}
