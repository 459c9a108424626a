using System.Diagnostics;
using System.Text;

namespace ComplianceEngine.Tests.Support;

/// <summary>The tool in a process of its own, under a cap on memory and a generous limit on time.</summary>
internal sealed class ToolProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Task<string> _error;

    /// <param name="folder">Where it runs.</param>
    /// <param name="arguments">Its arguments, separated by spaces.</param>
    /// <param name="script">A shell script that starts it as "$@".</param>
    /// <param name="mebibytes">The cap on its heap.</param>
    public ToolProcess(string folder, string arguments, string? script = null, int mebibytes = 256)
    {
        string[] command =
        [
            .. script is null ? [] : new[] { "sh", "-c", script, "sh" },
            "dotnet", Path.Combine(AppContext.BaseDirectory, "ComplianceEngine.Cli.dll"), .. arguments.Split(' '),
        ];
        Process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{(long)mebibytes << 20:X}" },
        })!;
        _error = Process.StandardError.ReadToEndAsync();
    }

    public Process Process { get; }

    public static void WaitUntil(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Patience));

    public void AssertEnds(int exitCode, string message)
    {
        Assert.True(Process.WaitForExit(Patience) && _error.Wait(Patience), "It did not end.");
        Assert.Matches(message, _error.Result);
        Assert.DoesNotContain("broke", _error.Result);
        Assert.Equal(exitCode, Process.ExitCode);
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.Dispose();
    }
}
