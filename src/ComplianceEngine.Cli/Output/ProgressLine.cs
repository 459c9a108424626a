using System.Diagnostics;

namespace ComplianceEngine.Cli.Output;

/// <summary>
/// Shows a long run's progress on one line of a terminal, and wipes it at the end. Elsewhere it is silent.
/// </summary>
internal sealed class ProgressLine(Terminal terminal, string label, TimeSpan quietFor) : IProgress<double>, IDisposable
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private string _shown = "";

    public void Report(double value)
    {
        var line = $"{label} {(int)(100 * value),3} %";
        if (terminal.IsWatched && _clock.Elapsed >= quietFor && line != _shown)
        {
            _shown = line;
            terminal.Error.Write($"\r{line}");
        }
    }

    public void Dispose()
    {
        if (_shown.Length > 0)
        {
            // Twice the length, since Hangul fills two cells.
            terminal.Error.Write($"\r{new string(' ', 2 * _shown.Length)}\r");
        }
    }
}
