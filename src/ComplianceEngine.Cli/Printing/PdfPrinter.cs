using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ComplianceEngine.Cli.Output;

namespace ComplianceEngine.Cli.Printing;

/// <summary>Prints a page with a headless browser, kept off the network and away from the user's profile.</summary>
internal sealed partial class PdfPrinter(string? named, TimeSpan timeLimit)
{
    private static readonly string[] Switches =
    [
        "--headless", "--disable-gpu", "--no-pdf-header-footer", "--no-first-run", "--no-default-browser-check",
        "--disable-background-networking", "--disable-component-update", "--disable-default-apps", "--disable-sync",
        "--disable-extensions", "--disable-breakpad", "--disable-dev-shm-usage", "--use-mock-keychain",
        "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",

        // Tags are numbered differently from run to run, and make the file several times larger.
        "--disable-pdf-tagging",
    ];

    /// <exception cref="IOException">There is no browser, or it did not print; the message says which.</exception>
    public byte[] Print(byte[] html, DateOnly date)
    {
        var browser = Browsers.Find(named) ?? throw new IOException(named is null
            ? $"no Chromium, Chrome or Edge was found; install one, or name it with --browser or {Browsers.Variable}"
            : $"there is no browser at \"{named}\"; give the path of Chromium, Chrome or Edge");
        string? folder = null;
        using var removal = Interruption.Finally(() => Remove(folder));
        Interruption.Defer(() => folder = Directory.CreateTempSubdirectory("compliance-").FullName);
        return Print(browser, folder ?? "", html, date);
    }

    /// <summary>The digits are replaced one for one, since a PDF finds its parts by their offsets.</summary>
    private static string Dated(string pdf, DateOnly date) =>
        TimeStamp().Replace(pdf, $"${{key}}{date.ToString("yyyyMMdd", CultureInfo.InvariantCulture)}000000");

    private static void Remove(string? folder)
    {
        try
        {
            if (folder is not null)
            {
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A browser's helper may hold its profile for a moment longer, which is no reason to lose the report.
        }
    }

    [GeneratedRegex(@"(?<key>/(CreationDate|ModDate) \(D:)[0-9]{14}")]
    private static partial Regex TimeStamp();

    private static void Stop(Process browser)
    {
        try
        {
            browser.Kill(entireProcessTree: true);
            browser.WaitForExit(TimeSpan.FromSeconds(5));
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It never started, or is ending by itself.
        }
    }

    private byte[] Print(string browser, string folder, byte[] html, DateOnly date)
    {
        var (page, pdf) = (Path.Combine(folder, "report.html"), Path.Combine(folder, "report.pdf"));
        Interruption.Defer(() =>
        {
            using var file = new FileStream(page, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
            new OutputStream(file, "the page cannot be put in the temporary folder: ").Write(html);
        });
        var lastWords = Run(browser,
        [
            .. Switches,

            // Chromium refuses to run as root with its sandbox.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : (string[])[],
            $"--user-data-dir={Path.Combine(folder, "profile")}",
            $"--print-to-pdf={pdf}",
            new Uri(page).AbsoluteUri,
        ]);
        var printed = File.Exists(pdf) ? Encoding.Latin1.GetString(File.ReadAllBytes(pdf)) : "";
        return printed.AsSpan().TrimEnd().EndsWith("%%EOF")
            ? Encoding.Latin1.GetBytes(Dated(printed, date))
            : throw new IOException($"{browser} printed nothing ({lastWords})");
    }

    /// <summary>Returns the last thing that the browser said, or else its exit code.</summary>
    private string Run(string browser, string[] arguments)
    {
        using var process = new Process();
        process.StartInfo = new(browser, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        string? lastLine = null;
        process.ErrorDataReceived += (_, line) =>
            lastLine = string.IsNullOrWhiteSpace(line.Data) ? lastLine : line.Data;
        using var stopping = Interruption.Finally(() => Stop(process));
        try
        {
            Interruption.Defer(() => process.Start());
        }
        catch (Win32Exception e)
        {
            throw new IOException($"{browser} could not be started ({e.Message})", e);
        }

        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        if (!process.WaitForExit(timeLimit))
        {
            throw new IOException($"{browser} was stopped after {timeLimit.TotalSeconds:0} s; print fewer --sheets");
        }

        return lastLine ?? $"exit code {process.ExitCode}";
    }
}
