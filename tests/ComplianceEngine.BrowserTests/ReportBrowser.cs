using ComplianceEngine.Reports;
using Microsoft.Extensions.DependencyInjection;

namespace ComplianceEngine.BrowserTests;

/// <summary>Writes reports to disk and opens them in one browser, which starts when it is first needed.</summary>
public sealed class ReportBrowser : IAsyncLifetime
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("구조 검토 ");
    private readonly Checker _checker =
        new ServiceCollection().AddComplianceEngine().BuildServiceProvider().GetRequiredService<Checker>();

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>The console errors, dialogs and requests of the report that was opened last.</summary>
    internal List<string> Faults { get; private set; } = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        _folder.Delete(recursive: true);
    }

    internal static string Example(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "examples", $"{name}.json"));

    internal async Task<IPage> Open(string model, ReportOptions? options = null, bool scripts = true)
    {
        var file = Path.Combine(_folder.FullName, $"{Guid.NewGuid()}.html");
        var review = _checker.Check([InputFile.FromText("model.json", model)], new());
        await File.WriteAllTextAsync(file, Report.Render(review, ReportFormat.Html, options));

        var executable = BrowserFactAttribute.Executable
            ?? throw new FileNotFoundException(BrowserFactAttribute.NoBrowser);
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = executable });
        var page = await _browser.NewPageAsync(new() { JavaScriptEnabled = scripts, Offline = true });
        var faults = Faults = [];
        page.Console += (_, message) => faults.Add(message.Text);
        page.PageError += (_, error) => faults.Add(error);
        page.Dialog += (_, dialog) => faults.Add(dialog.Message);
        page.Request += (_, request) =>
        {
            if (!request.Url.Contains(Path.GetFileName(file), StringComparison.Ordinal))
            {
                faults.Add(request.Url);
            }
        };
        await page.GotoAsync(new Uri(file).AbsoluteUri);
        return page;
    }
}
