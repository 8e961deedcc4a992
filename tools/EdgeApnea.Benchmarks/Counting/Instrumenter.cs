using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace EdgeApnea.Benchmarks.Counting;

/// <summary>
/// Rewrites assemblies so that each basic block adds its length to the <see cref="Tally"/>. A call ends a block, so the
/// count is exact whenever other code can look at it.
/// </summary>
internal sealed class Instrumenter
{
    private readonly List<string> _classes = [];

    /// <summary>It grows with each assembly. A nested class counts with the one that holds it.</summary>
    public IList<string> Classes => _classes;

    public MemoryStream Instrument(string path)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Path.GetDirectoryName(path));
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        foreach (TypeDefinition type in module.Types)
        {
            Instrument(type, NumberOf(type.Name));
        }

        var image = new MemoryStream();
        module.Write(image);
        image.Position = 0;
        return image;
    }

    private int NumberOf(string name)
    {
        if (!_classes.Contains(name))
        {
            _classes.Add(name);
        }

        return _classes.IndexOf(name);
    }

    private static void Instrument(TypeDefinition type, int classNumber)
    {
        foreach (MethodDefinition method in type.Methods.Where(method => method.HasBody))
        {
            Instrument(method.Body, classNumber);
        }

        foreach (TypeDefinition nested in type.NestedTypes)
        {
            Instrument(nested, classNumber);
        }
    }

    private static void Instrument(MethodBody body, int classNumber)
    {
        ModuleDefinition module = body.Method.Module;
        MethodReference execute = module.ImportReference(typeof(Tally).GetMethod(nameof(Tally.Execute)));
        MethodReference allocate = module.ImportReference(typeof(Tally).GetMethod(nameof(Tally.Allocate)));

        // Short branches could not reach over what is added.
        body.SimplifyMacros();
        foreach (List<Instruction> block in Blocks(body))
        {
            List<Instruction> report = [Constant(classNumber), Constant(block.Count), Call(execute)];
            int allocations = block.Count(NanoAllocation.IsMadeBy)
                + (block[0] == body.Instructions[0] ? NanoAllocation.OnEntering(body) : 0);
            for (int i = 0; i < allocations; i++)
            {
                report.AddRange(Constant(classNumber), Call(allocate));
            }

            Prepend(body, block[0], report);
        }

        body.OptimizeMacros();
    }

    private static List<List<Instruction>> Blocks(MethodBody body)
    {
        HashSet<Instruction> targets =
        [
            .. body.Instructions.Select(instruction => instruction.Operand).OfType<Instruction>(),
            .. body.Instructions.Select(instruction => instruction.Operand).OfType<Instruction[]>().SelectMany(x => x),
        ];

        var blocks = new List<List<Instruction>>();
        foreach (Instruction instruction in body.Instructions)
        {
            if (instruction.Previous?.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Meta)
                || targets.Contains(instruction))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(instruction);
        }

        return blocks;
    }

    /// <summary>Branches and handlers point at the leader, so it stays and only its content moves.</summary>
    private static void Prepend(MethodBody body, Instruction leader, List<Instruction> added)
    {
        Instruction moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (leader.OpCode, leader.Operand);
        (leader.OpCode, leader.Operand) = (added[0].OpCode, added[0].Operand);

        int place = body.Instructions.IndexOf(leader);
        foreach (Instruction instruction in added.Skip(1).Append(moved))
        {
            body.Instructions.Insert(++place, instruction);
        }
    }

    private static Instruction Constant(int value) => Instruction.Create(OpCodes.Ldc_I4, value);

    private static Instruction Call(MethodReference method) => Instruction.Create(OpCodes.Call, method);
}
