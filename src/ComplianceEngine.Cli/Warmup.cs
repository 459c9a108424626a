using ComplianceEngine.Reports.Templating;
using ComplianceEngine.Rules;

namespace ComplianceEngine.Cli;

/// <summary>
/// Most of a short run is the runtime loading and compiling libraries. This has another core do some of that while the
/// first reads the command line and the plugins. No outcome depends on it: a fault here recurs where it is reported.
/// </summary>
internal static class Warmup
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            Task.Run(() =>
            {
                PackSchema.Prepare();
                TemplateRenderer.Prepare();
            });
        }
    }
}
