using System.Globalization;
using System.Text.RegularExpressions;

namespace EdgeApnea.Esp32.Tests;

/// <summary>One bracketed list of a KiCad file. Its first word is its kind.</summary>
internal sealed partial class Expression
{
    private readonly List<string> _words = [];
    private readonly List<Expression> _children = [];

    public string this[int index] => _words[index];

    public static Expression Parse(string text)
    {
        var open = new Stack<Expression>([new Expression()]);
        foreach (Match token in Token().Matches(text))
        {
            switch (token.Value)
            {
                case "(":
                    open.Push(new Expression());
                    break;
                case ")":
                    Expression closed = open.Pop();
                    open.Peek()._children.Add(closed);
                    break;
                default:
                    open.Peek()._words.Add(token.Value.Trim('"'));
                    break;
            }
        }

        return open.Single()._children.Single();
    }

    public IEnumerable<Expression> All(params string[] kinds) => _children.Where(child => kinds.Contains(child[0]));

    public Expression One(string kind) => All(kind).Single();

    public double Number(int index) => double.Parse(this[index], CultureInfo.InvariantCulture);

    public Dictionary<string, string> Properties() => All("property").ToDictionary(item => item[1], item => item[2]);

    [GeneratedRegex("""[()]|"(\\.|[^"\\])*"|[^\s()"]+""")]
    private static partial Regex Token();
}
