using System.Runtime.InteropServices;
using ComplianceEngine.Cli.Output;

namespace ComplianceEngine.Cli;

/// <summary>Ends the process at once on Ctrl-C or a request to stop, after undoing whatever is half done.</summary>
internal static class Interruption
{
    /// <summary>SIGXFSZ, on Linux and macOS alike.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly Lock Gate = new();
    private static readonly List<Action> Undoings = [];

    /// <summary>A registration ends when it is collected, so they are kept.</summary>
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static void Listen(Terminal terminal)
    {
        // By custom, the exit code is 128 and the signal's number.
        (PosixSignal, int)[] signals =
            [(PosixSignal.SIGHUP, 129), (PosixSignal.SIGINT, 130), (PosixSignal.SIGTERM, 143)];
        foreach (var (signal, exitCode) in signals)
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, _ => Stop(terminal, exitCode)));
        }

        if (!OperatingSystem.IsWindows())
        {
            // The signal would kill the process. Without it the write fails, and is reported like any other.
            Registrations.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }
    }

    /// <summary>Does something brief that an interruption must not split. After one, it is never begun.</summary>
    public static void Defer(Action action)
    {
        lock (Gate)
        {
            action();
        }
    }

    /// <summary>Runs an action when the result is disposed, or on an interruption if that comes first.</summary>
    public static IDisposable Finally(Action undo)
    {
        Defer(() => Undoings.Add(undo));
        return new Undoing(undo);
    }

    private static void Stop(Terminal terminal, int exitCode) => Defer(() =>
    {
        try
        {
            Enumerable.Reverse(Undoings).ToList().ForEach(undo => undo());
            terminal.Tell("error: interrupted; no file is left half written");
        }
        finally
        {
            Environment.Exit(exitCode);
        }
    });

    private sealed class Undoing(Action undo) : IDisposable
    {
        public void Dispose() => Defer(() =>
        {
            Undoings.Remove(undo);
            undo();
        });
    }
}
