using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EdgeApnea.Api.Tests;

[Slow]
public sealed class BreakTests : IDisposable
{
    private const string Library = """
        public class Night : System.IDisposable
        {
            public const int Rate = 250;
            public string Name { get; init; } = "";
            public int Hours { get; }
            public (int Low, int High) Range(string signal, int seconds = 30) => default;
            public void Dispose() { }
        }
        public sealed record Beat(int Time);
        public interface ISource { void Read(); }
        public enum Stage { Wake, Rem }
        """;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("public int Hours { get; }", "", "Night: lost 'int Hours { get; }'")]
    [InlineData("public int Hours", "protected int Hours", "Night: lost 'int Hours { get; }'")]
    [InlineData("get; init;", "get; internal init;", "Night: lost 'string Name { init; }'")]
    [InlineData("string Name", "string? Name", "Night: lost 'string Name { get; }'")]
    [InlineData("string signal", "string label", "Range(string signal, int seconds = 30)'")]
    [InlineData("= 30", "= 60", "int seconds = 30)'")]
    [InlineData("int Low", "int From", "(int Low, int High) Range")]
    [InlineData("250", "256", "Night: lost 'const int Rate = 250'")]
    [InlineData("Wake, Rem", "Wake, Light, Rem", "Stage: lost 'Rem = 1'")]
    [InlineData(" : System.IDisposable", "", "Night: lost ': IDisposable'")]
    [InlineData("public class", "public sealed class", "Night: lost 'not sealed'")]
    [InlineData("public class", "public abstract class", "Night: lost 'not abstract'")]
    [InlineData("public enum", "internal enum", "Stage: is gone")]
    [InlineData("Beat(int Time);", "Beat { public Beat(int Time) { } }", "lost 'void Deconstruct(out int Time)'")]
    [InlineData("void Read();", "void Read(); void Seek();", "ISource: a program now must implement Seek()")]
    [InlineData("public const", "public required int Id; public const", "Night: a program now must set Id")]
    [InlineData("public const", "[System.Obsolete] public const", "must not use the obsolete Rate")]
    public void A_break_is_named(string before, string after, string words) =>
        Assert.Contains(words, string.Join('\n', BreaksIn(Library.Replace(before, after))));

    [Theory]
    [InlineData("public const", "public void Trim() { } public const")]
    [InlineData("Hours { get; }", "Hours { get; set; }")]
    [InlineData("Wake, Rem", "Wake, Rem, Deep")]
    [InlineData("Beat(int Time)", "Beat(int Time) : System.ICloneable { object System.ICloneable.Clone() => 0; }")]
    [InlineData("void Read();", "void Read(); void Seek() { }")]
    public void An_addition_is_no_break(string before, string after) =>
        Assert.Empty(BreaksIn(Library.Replace(before, after)));

    [Theory]
    [InlineData("public int Age { get; init; }", "", 0)]
    [InlineData("public long Age { get; init; }", "", 2)]
    [InlineData("public int Age { get; init; }", "public new long Age { get; init; }", 2)]
    public void A_member_may_move_up_to_a_base_if_it_stays_the_same(string inBase, string own, int breaks)
    {
        Surface released = Build("public class Patient { public int Age { get; init; } }", "");
        string moved = $"public class Person {{ {inBase} }} public class Patient : Person {{ {own} }}";

        Assert.Equal(breaks, Surface.Parse(string.Join('\n', released.ToLines())).BreaksIn(Build(moved, "")).Count());
    }

    [Fact]
    public void A_type_may_move_to_another_assembly_if_it_is_forwarded()
    {
        const string Stage = "public enum Stage { Wake, Rem }";
        const string Forward = "[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Stage))]";
        string rest = Library.Replace(Stage, "");

        Assert.Empty(BreaksIn(Forward + rest, core: Stage));
        Assert.Equal(["Stage: is gone"], BreaksIn(rest, core: Stage));
        Assert.Equal(["Stage: lost 'Rem = 1'"], BreaksIn(Forward + rest, core: "public enum Stage { Wake }"));
    }

    private string[] BreaksIn(string changed, string core = "") =>
        [.. Surface.Parse(string.Join('\n', Build(Library, "").ToLines())).BreaksIn(Build(changed, core))];

    private Surface Build(string library, string core)
    {
        Compile("EdgeApnea.Library", library, Compile("EdgeApnea.Core", core));
        return Libraries.In(_folder.Root)["EdgeApnea.Library"];
    }

    private PortableExecutableReference Compile(string name, string source, params MetadataReference[] references)
    {
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source)],
            [.. Libraries.Framework, .. references],
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
        Assert.Empty(compilation.Emit(_folder[$"{name}.dll"]).Diagnostics);
        return MetadataReference.CreateFromFile(_folder[$"{name}.dll"]);
    }
}
