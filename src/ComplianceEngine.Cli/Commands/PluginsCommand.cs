using System.CommandLine;
using System.Reflection;
using ComplianceEngine.Cli.Output;
using ComplianceEngine.Reports.Templating;
using ComplianceEngine.Sdk;
using Microsoft.Extensions.DependencyInjection;

namespace ComplianceEngine.Cli.Commands;

/// <summary><c>compliance plugins</c>.</summary>
internal sealed class PluginsCommand : Command
{
    public PluginsCommand(Terminal terminal)
        : base("plugins", "List the plugins and packs that are loaded, with their versions.")
    {
        var engine = new EngineArguments(this);
        SetAction(parsed =>
        {
            using var services = engine.Compose(parsed);
            foreach (var line in Lines(services.GetRequiredService<Catalog>()))
            {
                terminal.Out.WriteLine(Escaping.Plain(line));
            }
        });
    }

    private static IEnumerable<string> Lines(Catalog catalog)
    {
        var sdk = typeof(Check).Assembly.GetName();
        yield return $"ComplianceEngine {Review.EngineVersion}, Sdk {sdk.Version?.ToString(2)}";
        yield return "";
        yield return "Plugins";
        foreach (var (assembly, offers) in catalog.Plugins.Loaded)
        {
            var name = assembly.GetName();
            var version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
            var builtOn = Array.Find(assembly.GetReferencedAssemblies(), other => other.Name == sdk.Name)?.Version;
            yield return $"  {name.Name} {version ?? $"{name.Version}"}, built on Sdk {builtOn?.ToString(2)}";
            yield return $"    {assembly.Location}";
            yield return $"    {string.Join(", ", offers.Order(StringComparer.Ordinal))}";
        }

        yield return "";
        yield return "Packs";
        foreach (var pack in catalog.Packs)
        {
            var parent = pack.Parent is null ? "" : $", extends {pack.Parent.Id}";
            yield return $"  {pack.Id} {pack.Version}{parent}: {pack.Title.En}";
        }
    }
}
