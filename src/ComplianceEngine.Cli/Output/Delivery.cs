using System.Text;
using ComplianceEngine.Reports;

namespace ComplianceEngine.Cli.Output;

/// <summary>
/// Sends reports to their destinations. No file is replaced until all of them, and standard output, have been written.
/// </summary>
internal static class Delivery
{
    /// <param name="destinations">The files and standard output.</param>
    /// <param name="terminal">Is told of each file.</param>
    /// <param name="write">Writes a report to a stream.</param>
    /// <param name="render">Gives a report as text for standard output, in colour or not.</param>
    public static void Send(
        IReadOnlyList<Destination> destinations,
        Terminal terminal,
        Action<Destination, Stream> write,
        Func<Destination, bool, string> render)
    {
        using var files = new OutputFiles();
        var printed = "";
        foreach (var destination in destinations)
        {
            if (destination.Path is { } path)
            {
                files.Draft(path, stream => write(destination, stream));
            }
            else if (terminal.Out is StreamWriter pipe && destination.Format is ReportFormat.Json or ReportFormat.Csv)
            {
                // These can be larger than memory, and have no template that could fail half way.
                write(destination, pipe.BaseStream);
            }
            else
            {
                printed = render(destination, terminal.HasColor && destination.Format == ReportFormat.Text);
            }
        }

        terminal.Out.Write(printed);
        terminal.Out.Flush();
        files.Commit();
        foreach (var path in destinations.Select(destination => destination.Path).OfType<string>())
        {
            terminal.Tell($"Wrote {path}");
        }
    }

    /// <summary>For a report that is always text, and small enough to hold.</summary>
    public static void SendText(
        IReadOnlyList<Destination> destinations, Terminal terminal, Func<Destination, bool, string> render) =>
        Send(destinations, terminal, (to, stream) => stream.Write(Encoding.UTF8.GetBytes(render(to, false))), render);
}
