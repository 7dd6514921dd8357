extern alias board;

using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Mono.Cecil;
using Chip = board::CuffMonitor.Board.Simulated.Chip;

namespace CuffMonitor.Tests.Board;

/// <summary>The three layers as they are compiled for the device, made to run on .NET and to count their own instructions.</summary>
internal sealed class MeteredImage() : AssemblyLoadContext(nameof(MeteredImage))
{
    private static readonly string[] Layers = ["CuffMonitor.Dsp", "CuffMonitor.Firmware", "CuffMonitor.Board"];
    private static readonly MeteredImage Image = new();

    /// <summary>Where the build leaves the board layer, with the layers under it and nanoFramework's core library.</summary>
    private static string Folder => Repository.PathOf(Path.Combine(
        "firmware/checks/BoardCompilesForNano", Path.GetRelativePath(Repository.PathOf("host-tests"), AppContext.BaseDirectory)));

    public static Assembly Layer(string name) => Image.LoadFromAssemblyName(new AssemblyName("CuffMonitor." + name));

    public static void RunMain() => Layer("Board").GetType("CuffMonitor.Board.Program").GetMethod("Main").CreateDelegate<Action>()();

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (!Layers.Contains(assemblyName.Name))
        {
            return null;
        }

        using var resolver = new FolderResolver();
        using ModuleDefinition module = resolver.Read(assemblyName.Name).MainModule;
        var linker = new StandInLinker(module, typeof(Chip).Assembly);
        var instrumenter = new Instrumenter(module, linker.IsStandIn);
        List<TypeDefinition> types = [.. module.GetTypes().Where(type => !linker.IsStandIn(type))];
        foreach (MethodDefinition method in types.SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            instrumenter.Instrument(method);
        }

        linker.Link(types);
        OpenUp(module, typeof(Chip).Assembly);
        OpenUp(module, typeof(Meter).Assembly);
        using var bytes = new MemoryStream();
        module.Write(bytes);
        bytes.Position = 0;
        return LoadFromStream(bytes);
    }

    private static void OpenUp(ModuleDefinition module, Assembly other) => module.Assembly.CustomAttributes.Add(
        new CustomAttribute(module.ImportReference(typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0]))
        {
            ConstructorArguments = { new CustomAttributeArgument(module.TypeSystem.String, other.GetName().Name) },
        });

    private sealed class FolderResolver : DefaultAssemblyResolver
    {
        private readonly Dictionary<string, AssemblyDefinition> read = [];

        public AssemblyDefinition Read(string name) => read[name] = read.GetValueOrDefault(name)
            ?? AssemblyDefinition.ReadAssembly(Path.Combine(Folder, name + ".dll"), new() { AssemblyResolver = this, InMemory = true });

        public override AssemblyDefinition Resolve(AssemblyNameReference name) =>
            File.Exists(Path.Combine(Folder, name.Name + ".dll")) ? Read(name.Name) : base.Resolve(name);
    }
}
