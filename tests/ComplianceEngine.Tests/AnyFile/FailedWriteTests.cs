using ComplianceEngine.Cli.Output;

namespace ComplianceEngine.Tests.AnyFile;

/// <summary>However a run is stopped, the previous report stands and nothing is left beside it.</summary>
public sealed class FailedWriteTests : IDisposable
{
    /// <summary>The runtime maps its code through a file, which a limit on file size would refuse.</summary>
    private const string SmallFiles = "ulimit -f 1; DOTNET_EnableWriteXorExecute=0 exec \"$@\"";

    /// <summary>Standard output is a pipe whose only reader has gone.</summary>
    private const string ClosedPipe = "mkfifo p; exec 3<> p 4> p 3<&-; rm p; exec \"$@\" >&4";

    private readonly Scratch _scratch = new();

    public FailedWriteTests() => _scratch.Write("model.json", Samples.Model(Samples.Beam));

    public void Dispose() => _scratch.Dispose();

    [LinuxTheory]
    [InlineData("r.html", "exec \"$@\" > /dev/full", "standard output cannot be written: the disk is full")]
    [InlineData("r.html", "exec \"$@\" > /dev/full 2>&1", "^$")]
    [InlineData("r.html", ClosedPipe, "standard output .* closed the pipe")]
    [InlineData("r.html", SmallFiles, "r.html: cannot be written, and is left as it was: it would be larger")]
    [InlineData("r.xlsx", SmallFiles, "r.xlsx: cannot be written, and is left as it was: it would be larger")]
    public void A_write_that_fails_is_an_error(string name, string script, string message)
    {
        var report = _scratch.Write($"out/{name}", "earlier");

        using var tool = new ToolProcess(_scratch.Root, $"check model.json --output out/{name}", script);

        tool.AssertEnds(2, message);
        AssertUntouched(report);
    }

    [LinuxTheory]
    [InlineData("check model.json --output out/r.json")]
    [InlineData("import model.json --output out/r.json")]
    public void An_unwritable_folder_is_named(string arguments)
    {
        var report = _scratch.Write("out/r.json", "earlier");
        var unprivileged = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override" : "";

        using var tool = new ToolProcess(
            _scratch.Root, arguments, $"chmod 555 out; {unprivileged} \"$@\"; code=$?; chmod 755 out; exit $code");

        tool.AssertEnds(2, "r.json: cannot be written, and is left as it was: there is no permission");
        AssertUntouched(report);
    }

    [LinuxTheory]
    [InlineData("pack")]
    public void A_new_folder_that_cannot_be_filled_is_removed(string kind)
    {
        using var tool = new ToolProcess(_scratch.Root, $"new {kind} ours", SmallFiles);

        tool.AssertEnds(2, "ours: cannot be written");
        Assert.False(Path.Exists(_scratch["ours"]));
    }

    [Theory]
    [InlineData(0x80070070, "the disk is full")]
    [InlineData(0x80070020, "it is open in another program")]
    public void A_fault_in_the_second_file_leaves_the_first_as_it_was(uint windowsCode, string cause)
    {
        var report = _scratch.Write("out/r.html", "earlier");
        using (var files = new OutputFiles())
        {
            files.Draft(report, stream => stream.WriteByte(1));
            var error = Assert.Throws<InputException>(
                () => files.Draft(_scratch["out/r.xlsx"], _ => throw new IOException("", unchecked((int)windowsCode))));
            Assert.Contains($"r.xlsx: cannot be written, and is left as it was: {cause}", error.Message);
        }

        AssertUntouched(report);
    }

    [Theory]
    [InlineData("import", "model.json")]
    [InlineData("diff", "old.json", "new.json")]
    [InlineData("new", "pack", "ours")]
    public void An_empty_name_for_the_output_is_refused(params string[] command)
    {
        var (exit, _, error) = Engine.Run([.. command, "--output", ""]);

        Assert.Equal(2, exit);
        Assert.Contains("--output is empty", error);
    }

    [WindowsFact]
    public void A_report_that_is_open_in_another_program_is_named()
    {
        var report = _scratch.Write("out/r.xlsx", "earlier");
        using (File.Open(report, FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            var (exit, _, error) = Engine.Run("check", _scratch["model.json"], "--output", report);
            Assert.Equal(2, exit);
            Assert.Contains("open in another program", error);
        }

        AssertUntouched(report);
    }

    [LinuxTheory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    public void An_interruption_removes_the_draft(string signal, int exitCode)
    {
        // Nothing reads standard output, so the run waits there, with its draft not yet in place.
        var report = _scratch.Write("out/r.json", "earlier");
        _scratch.Write("wide.sbn", "{{ for i in 1..500; pad '' 9000; end }}");
        using var tool = new ToolProcess(
            _scratch.Root, "check model.json --template wide.sbn --output out/r.json", Interruptible(""));
        ToolProcess.WaitUntil(() => Directory.GetFiles(_scratch["out"]).Length == 2);

        Send(signal, tool);

        tool.AssertEnds(exitCode, "error: interrupted");
        AssertUntouched(report);
    }

    [LinuxTheory]
    [InlineData("TERM", 143)]
    public void An_interruption_stops_the_browser_and_removes_its_folder(string signal, int exitCode)
    {
        var report = _scratch.Write("out/r.pdf", "earlier");
        _scratch.Write("browser", "#!/bin/sh\nsleep 300 &\necho $$ $! > ids.part\nmv ids.part ids\nwait\n");
        using var tool = new ToolProcess(
            _scratch.Root,
            "check model.json --output out/r.pdf --browser ./browser",
            Interruptible("chmod +x browser; mkdir temp; export TMPDIR=\"$PWD/temp\";"));
        ToolProcess.WaitUntil(() => File.Exists(_scratch["ids"]));

        Send(signal, tool);

        tool.AssertEnds(exitCode, "error: interrupted");
        AssertUntouched(report);
        Assert.Empty(Directory.GetDirectories(_scratch["temp"]));
        foreach (var id in File.ReadAllText(_scratch["ids"]).Trim().Split(' '))
        {
            // A process that has ended has no program, even before its parent has noticed.
            ToolProcess.WaitUntil(() => Sh($"test -e /proc/{id}/exe") != 0);
        }
    }

    /// <summary>A test run that was started in the background would hand down its deafness to Ctrl-C.</summary>
    private static string Interruptible(string before) => $"{before} exec env --default-signal=INT \"$@\"";

    private static void AssertUntouched(string report)
    {
        Assert.Equal("earlier", File.ReadAllText(report));
        Assert.Equal([report], Directory.GetFileSystemEntries(Path.GetDirectoryName(report)!));
    }

    private void Send(string signal, ToolProcess tool) => Assert.Equal(0, Sh($"kill -{signal} {tool.Process.Id}"));

    private int Sh(string command) =>
        Shell.Run(_scratch.Root, new Dictionary<string, string>(), "sh", "-c", command).Exit;

    private sealed class WindowsFactAttribute : FactAttribute
    {
        public WindowsFactAttribute() => Skip = OperatingSystem.IsWindows() ? null : "Only Windows locks open files.";
    }
}
