namespace ComplianceEngine.Tests.Importing;

public sealed class PluginImporterTests : IDisposable
{
    private const string Beam = """
        PLAIN
        G1 kind beam
        G1 concrete C27
        G1 exposure.contact interior
        G1 coverToCentre 60
        G1 stations[mid].top 2-Ø16
        G1 stations[mid].bottom 4-Ø20
        G1 stations[mid].stirrups Ø10@200
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_plugin_with_only_an_importer_adds_a_format()
    {
        var run = Run("import", Beam, "--output", _scratch["model.json"]);

        // 60 - 10 - 20/2 and 60 - 10 - 16/2.
        var cover = JsonNode.Parse(File.ReadAllText(_scratch["model.json"]))!["members"]![0]!["cover"]!;
        Assert.Equal((0, 40, 42), (run.Exit, (int)cover["bottom"]!, (int)cover["top"]!));
    }

    [Fact]
    public void The_working_gives_the_line_of_each_value() =>
        Assert.Contains("bottom bars 4-Ø20, model.dat:7]", Run("check", Beam, "--code", "kci-2012", "--steps").Out);

    [Fact]
    public void A_refused_value_makes_its_member_incomplete_whichever_rules_are_chosen()
    {
        var run = Run("check", Beam + "\nG1 section.h 0.6", "--code", "kci-2012", "--rule", "fatigue-*");

        Assert.Equal(3, run.Exit);
        Assert.Contains("Could not be read: model.dat:9: section.h: found \"0.6\"", run.Out);
    }

    [Fact]
    public void A_file_that_the_importer_refuses_stops_the_run_with_its_line()
    {
        var run = Run("check", Beam + "\nG1 kind", "--code", "kci-2012");

        Assert.Equal(2, run.Exit);
        Assert.Contains("model.dat:9: expected three words", run.Error);
    }

    private (int Exit, string Out, string Error) Run(string command, string text, params string[] options) =>
        Engine.Run(
            [command, _scratch.Write("model.dat", text), "--plugins", Repository.FixturePlugin("Plain"), .. options]);
}
