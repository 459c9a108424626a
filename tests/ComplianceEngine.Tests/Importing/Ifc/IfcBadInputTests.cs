using System.Buffers.Binary;
using System.Text;

namespace ComplianceEngine.Tests.Importing.Ifc;

public class IfcBadInputTests
{
    private readonly IfcSample _ifc = new();

    [Theory]
    [InlineData("dangling", "refers to #99999, which is not in the file")]
    [InlineData("cyclic placement", "refers back to itself")]
    [InlineData("cyclic map", "refers back to itself")]
    [InlineData("deep placement", "nested more than 100 references deep")]
    [InlineData("deep map", "nested more than 100 references deep")]
    [InlineData("multiplying map", "repeats into more than")]
    [InlineData("L section", "is not a rectangle")]
    public void A_body_that_cannot_be_read_leaves_that_member_alone_incomplete(string fault, string cause)
    {
        _ifc.WithReinforcedBeam();
        var (item, placement) = (_ifc.Lying(_ifc.Rectangle(400, 600), 6000, from: 9000), _ifc.Site);
        var (axes, shift) = (_ifc.Add($"IFCAXIS2PLACEMENT3D({_ifc.Point(0, 0, 0)},$,$)"), _ifc.Shift(0, 0, 0));
        string Map(params string[] items) =>
            _ifc.Add($"IFCMAPPEDITEM({_ifc.Add($"IFCREPRESENTATIONMAP({axes},{_ifc.Shape(items)})")},{shift})");
        (item, placement) = fault switch
        {
            "dangling" => (_ifc.Lying("#99999", 6000), placement),
            "cyclic placement" => (item, _ifc.Add($"IFCLOCALPLACEMENT({_ifc.Next()},{axes})")),
            "cyclic map" => (Map(_ifc.Next(2)), placement),
            "deep placement" => (
                item,
                Enumerable.Range(0, 20_000)
                    .Aggregate(placement, (outer, _) => _ifc.Add($"IFCLOCALPLACEMENT({outer},{axes})"))),
            "deep map" => (Enumerable.Range(0, 5000).Aggregate(item, (inner, _) => Map(inner)), placement),
            "multiplying map" =>
                (Enumerable.Range(0, 40).Aggregate(item, (inner, _) => Map(inner, inner, inner)), placement),
            _ => (
                _ifc.Lying(_ifc.Polygon((0, 0), (400, 0), (400, 200), (200, 200), (200, 600), (0, 600)), 6000, 9000),
                placement),
        };
        _ifc.Element("IFCBEAM", "Broken", item, placement: placement);

        var review = _ifc.Check();

        var broken = Assert.Single(review.Results, result => result.Member.Id == "Broken");
        Assert.Equal(Status.Incomplete, broken.Status);
        Assert.Matches($"#[0-9]+.*{cause}", broken.Message);
        Assert.Equal(Status.Pass, review.Of("cover", "mid").Status);
    }

    [Theory]
    [InlineData("dangling part", "refers to #99999")]
    [InlineData("cyclic parts", "refers back to itself")]
    [InlineData("deep brackets", "brackets are nested more than 32 deep")]
    public void A_broken_structure_stops_the_run_and_names_the_entity(string fault, string cause)
    {
        var beam = _ifc.Beam();
        if (fault == "deep brackets")
        {
            _ifc.Add($"IFCPOLYLINE{new string('(', 100_000)}{new string(')', 100_000)}");
        }
        else
        {
            _ifc.Aggregate(beam, fault == "cyclic parts" ? beam : "#99999");
        }

        Assert.Matches($"#[0-9]+.*{cause}", Refusal(Encoding.UTF8.GetBytes(_ifc.Text)));
    }

    [Theory]
    [InlineData("'IFC4'", "'CONFIG_CONTROL_DESIGN'", "expected IFC2X3, IFC4 or IFC4X3")]
    [InlineData(".LENGTHUNIT.", ".AREAUNIT.", "has no unit of length")]
    [InlineData("#5=", "#4=", "in #4, this number is given to two entities")]
    [InlineData("#5=", "", "after #4, found IFCDIRECTION")]
    public void A_file_that_cannot_be_trusted_is_refused(string text, string replacement, string cause) =>
        Assert.Contains(
            cause, Refusal(Encoding.UTF8.GetBytes(_ifc.WithReinforcedBeam().Text.Replace(text, replacement))));

    [Theory]
    [InlineData("size", "limit of 1 GiB")]
    [InlineData("digit", "damaged")]
    [InlineData("cut", "cut off")]
    public void A_bad_archive_is_refused(string fault, string cause)
    {
        var zip = IfcMemberTests.Zip(Encoding.UTF8.GetBytes(_ifc.WithReinforcedBeam().Text));
        if (fault == "size")
        {
            // The uncompressed size stands 24 bytes into an entry's record in the central directory.
            BinaryPrimitives.WriteInt32LittleEndian(
                zip.AsSpan(zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), int.MaxValue);
        }

        zip[zip.AsSpan().IndexOf("6000"u8)] = (byte)'7';

        Assert.Contains(cause, Refusal(fault == "cut" ? zip[..500] : zip, "model.ifczip"));
    }

    [Fact]
    [Trait("Category", "Mutation")]
    public void A_mutated_model_is_read_or_refused_and_never_breaks_the_importer()
    {
        _ifc.Beam();
        _ifc.Main(20, 0, -240);
        _ifc.Bar(10, (900, -155, 255), (900, -155, -255), (900, 155, -255), (900, 155, 255));
        _ifc.Steel(_ifc.Mapped(_ifc.Disk(12, _ifc.Add($"IFCCIRCLE($,100.)")), _ifc.Shift(3000, 0, 0)));
        _ifc.Element(
            "IFCSLAB",
            "S",
            _ifc.Standing(_ifc.Polygon((0, 0), (6000, 0), (6000, 900), (900, 900), (0, 3000)), 150, z: 300));
        _ifc.Bar(10, (100, 100, 340), (5000, 100, 340));
        var (random, text, refused) = (new Random(6), _ifc.Text, 0);
        var project = InputFile.FromText("project.json", """
            { "codes": ["kci-2012"], "defaults": [ { "set": { "concrete": { "fck": 27, "maxAggregate": 25 },
                "steel": "SD400", "exposure": { "environment": "dry", "contact": "interior" } } } ] }
            """);
        var runs = Damage.Rounds(1500);
        for (var run = 0; run < runs; run++)
        {
            var mutant = Mutations.Apply(text, random);
            InputFile[] files = [InputFile.FromBytes("model.ifc", Encoding.Latin1.GetBytes(mutant)), project];
            refused += Damage.AssertSurvives(() => Engine.Checker.Check(files, new()), mutant, "model.ifc") ? 0 : 1;
        }

        Assert.InRange(refused, runs / 20, runs - runs / 4);
    }

    private static string Refusal(byte[] bytes, string name = "model.ifc") => Assert.Single(
        Assert.Throws<InputException>(() => Engine.Checker.Join([InputFile.FromBytes(name, bytes)], new())).Problems)
            .ToString();
}
