using ComplianceEngine.Input;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace ComplianceEngine;

/// <summary>Adds the engine to a dependency-injection container.</summary>
public static class EngineServices
{
    /// <summary>
    /// Adds <see cref="Catalog"/> and <see cref="Checker"/>. Plugins and packs load when either is first resolved,
    /// which throws <see cref="InputException"/> if one cannot be used. The checker reads exports with every
    /// <see cref="Sdk.Importer"/> in the container or in a plugin.
    /// </summary>
    public static IServiceCollection AddComplianceEngine(
        this IServiceCollection services, Action<EngineOptions>? configure = null)
    {
        var options = new EngineOptions();
        configure?.Invoke(options);
        services.TryAddSingleton(provider => new Catalog(options, provider));
        services.TryAddSingleton<ImporterSet>();
        services.TryAddSingleton(
            provider =>
                new Checker(provider.GetRequiredService<Catalog>(), provider.GetRequiredService<ImporterSet>()));
        return services;
    }
}

/// <summary>
/// Where the engine finds plugins and packs. Each list begins with the built-in folder beside the program.
/// </summary>
public sealed class EngineOptions
{
    /// <summary>Folders that hold plugin assemblies, or a folder for each. A plugin is trusted code.</summary>
    public IList<string> PluginDirectories { get; } = [Path.Combine(AppContext.BaseDirectory, "plugins")];

    /// <summary>Folders that are a pack, or hold a folder for each.</summary>
    public IList<string> RuleDirectories { get; } = [Path.Combine(AppContext.BaseDirectory, "rules")];
}
