using System.IO.Compression;
using System.Xml.Linq;
using ComplianceEngine.Reports;
using ComplianceEngine.Tests.Importing.Ifc;
using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Reports;

/// <summary>Names and their order are those of buildingSMART's BCF 2.1 schemas.</summary>
public class BcfTests
{
    [Fact]
    public void A_failed_rule_is_one_topic_that_selects_its_element()
    {
        var ifc = new IfcSample().WithReinforcedBeam();
        ifc.Main(20, 70, -280);

        var files = Unzip(Bcf(ifc.Check()));

        Assert.Equal("2.1", files["bcf.version"].Attribute("VersionId")?.Value);
        var markup =
            Assert.Single(files.Values, file => file.Element("Topic")?.Element("Labels")?.Value == "kci-2012/cover");
        var (topic, link) = (markup.Element("Topic")!, markup.Element("Viewpoints")!);
        Assert.Equal(
            ["Title", "Labels", "CreationDate", "CreationAuthor", "Description"],
            topic.Elements().Select(e => e.Name.LocalName));
        Assert.Matches("(?s)end: .*mid: .*start: ", topic.Element("Description")?.Value);
        var view = files[$"{Guid.Parse(topic.Attribute("Guid")!.Value)}/{link.Element("Viewpoint")?.Value}"];
        Assert.Equal(link.Attribute("Guid")?.Value, view.Attribute("Guid")?.Value);
        Assert.Equal(IfcSample.BeamId, Assert.Single(view.Descendants("Component")).Attribute("IfcGuid")?.Value);
    }

    [Fact]
    public void The_same_input_and_date_give_the_same_bytes()
    {
        using var scratch = new Scratch();
        string[] files =
        [
            scratch.Write("model.json", Model(Beam.With("cover", "30").With("id", "\"보<1>\\u0001\""))),
            scratch.Write("project.json", """{ "project": { "date": "2025. 3. 7." } }"""),
        ];

        Assert.Equal(1, Engine.Run(["check", .. files, "--output", scratch["issues.bcf"]]).Exit);

        var bytes = File.ReadAllBytes(scratch["issues.bcf"]);
        Assert.Equal(
            Unzip(bytes).Values.Select(file => $"{file}"),
            Unzip(Bcf(Engine.Checker.Check(files))).Values.Select(file => $"{file}"));
        Engine.Run(["check", .. files, "--output", scratch["again.bcf"]]);
        Assert.Equal(bytes, File.ReadAllBytes(scratch["again.bcf"]));
        using var archive = new ZipArchive(new MemoryStream(bytes));
        Assert.All(archive.Entries, entry => Assert.Equal(2000, entry.LastWriteTime.Year));

        // An id that is no GlobalId can select nothing, so its topic has no viewpoint.
        var markup = Assert.Single(Unzip(bytes), file => file.Key != "bcf.version").Value;
        Assert.Equal("2025-03-07T00:00:00Z", Assert.Single(markup.Descendants("CreationDate")).Value);
    }

    [Theory]
    [InlineData("cover", "kci-2012/cover (incomplete): 2G1")]
    [InlineData("air-content", "No rule applied to any member.")]
    public void A_run_that_did_not_pass_always_has_a_topic(string rule, string description)
    {
        var model = InputFile.FromText("model.json", Model(Beam.Without("cover")));

        var files = Unzip(Bcf(Engine.Checker.Check([model], new() { Rules = [rule] })));

        Assert.Equal(description, Assert.Single(files.Values.Descendants("Description")).Value);
    }

    [Fact]
    public void It_is_not_offered_as_text()
    {
        using var scratch = new Scratch();

        var run = Engine.Run("check", scratch.Write("model.json", Model(Beam)), "--format", "bcf");

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Throws<ArgumentException>(() => Report.Render(Engine.Check(Beam), ReportFormat.Bcf));
    }

    private static byte[] Bcf(Review review)
    {
        using var output = new MemoryStream();
        Report.Write(review, ReportFormat.Bcf, output);
        return output.ToArray();
    }

    private static Dictionary<string, XElement> Unzip(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return archive.Entries.ToDictionary(entry => entry.FullName, entry => XElement.Load(entry.Open()));
    }
}
