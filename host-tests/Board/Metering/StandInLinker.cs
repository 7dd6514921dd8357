using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CuffMonitor.Tests.Board;

/// <summary>Points a device assembly at the stand-in drivers that the tests are wired to, and at .NET's core library.</summary>
internal sealed class StandInLinker(ModuleDefinition module, Assembly standIns)
{
    private readonly AssemblyNameReference scope = AssemblyNameReference.Parse(standIns.FullName);

    /// <summary>The stand-ins' assembly also holds a desktop build of the board layer, which is not wanted here.</summary>
    public bool IsStandIn(TypeReference type) =>
        !type.FullName.StartsWith('<') && !type.FullName.StartsWith("CuffMonitor.Board.", StringComparison.Ordinal)
        && standIns.GetType(type.FullName.Replace('/', '+')) != null;

    public void Link(IEnumerable<TypeDefinition> types)
    {
        module.AssemblyReferences.Add(scope);
        foreach (TypeDefinition type in types)
        {
            foreach (FieldDefinition field in type.Fields)
            {
                field.FieldType = Map(field.FieldType);
            }

            foreach (MethodDefinition method in type.Methods)
            {
                Link(method);
            }
        }

        AssemblyNameReference core = module.AssemblyReferences.Single(reference => reference.Name == "mscorlib");
        AssemblyName desktop = Assembly.Load("mscorlib").GetName();
        (core.Version, core.PublicKeyToken) = (desktop.Version, desktop.GetPublicKeyToken());
    }

    private void Link(MethodDefinition method)
    {
        // The body is read on first use, and by the signature as it was.
        Mono.Cecil.Cil.MethodBody? body = method.Body;
        method.ReturnType = Map(method.ReturnType);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            parameter.ParameterType = Map(parameter.ParameterType);
        }

        foreach (VariableDefinition local in body?.Variables ?? [])
        {
            local.VariableType = Map(local.VariableType);
        }

        foreach (ExceptionHandler handler in body?.ExceptionHandlers.Where(each => each.CatchType != null) ?? [])
        {
            handler.CatchType = Map(handler.CatchType);
        }

        foreach (Instruction instruction in body?.Instructions ?? [])
        {
            instruction.Operand = instruction.Operand switch
            {
                TypeReference type => Map(type),
                MethodReference { FullName: "System.DateTime System.DateTime::get_UtcNow()" } =>
                    module.ImportReference(standIns.GetType("nanoFramework.Runtime.Native.Rtc").GetMethod("SystemTime")),
                MethodReference callee when IsStandIn(callee.DeclaringType) => Map(callee),
                FieldReference field when IsStandIn(field.DeclaringType) =>
                    new FieldReference(field.Name, Map(field.FieldType), Map(field.DeclaringType)),
                var other => other,
            };
        }
    }

    private MethodReference Map(MethodReference method)
    {
        var mapped = new MethodReference(method.Name, Map(method.ReturnType), Map(method.DeclaringType)) { HasThis = method.HasThis };
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            mapped.Parameters.Add(new ParameterDefinition(Map(parameter.ParameterType)));
        }

        return mapped;
    }

    private TypeReference Map(TypeReference type) => type switch
    {
        ArrayType array => new ArrayType(Map(array.ElementType)),
        ByReferenceType reference => new ByReferenceType(Map(reference.ElementType)),
        _ when IsStandIn(type) => new TypeReference(type.Namespace, type.Name, module, scope, type.IsValueType)
        {
            DeclaringType = type.IsNested ? Map(type.DeclaringType) : null,
        },
        _ => type,
    };
}
