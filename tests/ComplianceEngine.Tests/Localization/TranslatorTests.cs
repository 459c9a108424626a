using ComplianceEngine.Reports;
using ComplianceEngine.Reports.Localization;

namespace ComplianceEngine.Tests.Localization;

public sealed class TranslatorTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Translator _words = new(Language.Ko, Engine.Catalog.Packs);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("Bottom face: s = 76 mm ≤ 361 mm. Missing: a, b.", "하부면: s = 76 mm ≤ 361 mm. 누락된 입력: a, b.")]
    [InlineData("Top face, cross bars: No face is in tension.", "상부면, 교차 철근: 인장을 받는 면이 없음.")]
    [InlineData("class F1, as its category is not listed, 20 mm aggregate", "노출등급 F1(해당 범주 미입력), 굵은골재 20 mm")]
    [InlineData("Change the cement from type-1 to slag.", "시멘트 1종 → 고로슬래그.")]
    [InlineData("Change the top bars at end from none to 5-D22/2-D22.", "J단 상부근 없음 → 5-D22/2-D22.")]
    [InlineData("Section at mid", "중앙 단면")]
    [InlineData(
        "The bars are not in tension. Nobody has translated this.", "철근이 인장을 받지 않음. Nobody has translated this.")]
    public void A_message_is_translated_part_by_part(string english, string korean) =>
        Assert.Equal(korean, _words.Text(english));

    [Theory]
    [InlineData("top")]
    [InlineData("Cover")]
    [InlineData("St. A")]
    [InlineData("{0} $1 {1:words}")]
    public void A_name_inside_a_message_is_kept(string name)
    {
        Assert.Equal(
            $"이 항목은 {name} 위치의 비틀림모멘트를 고려하지 않음.", _words.Text($"This rule does not cover the torque at {name}."));
        Assert.Equal($"부재 {name}", _words.Format("member {0}", name));
    }

    [Fact]
    public void A_warning_keeps_its_file_member_and_field() => Assert.Equal(
        "Cover:3: 부재 Span: top: 해당하는 부재가 없음", _words.Line(new("matches no member", "Cover", 3, "Span", "top")));

    [Theory]
    [InlineData("class of the steel")]
    [InlineData("a salty environment")]
    [InlineData("top of the wall at the joint")]
    [InlineData("Depth of web, near face")]
    public void Unknown_text_stays_whole_even_if_it_resembles_a_short_pattern(string english) =>
        Assert.Equal(english, _words.Text(english));

    [Fact]
    public void A_long_text_that_resembles_many_patterns_comes_back_unchanged()
    {
        var text = string.Concat(Enumerable.Repeat("x; y/z + the q, r bars s. ", 2000));

        Assert.Equal(text, _words.Text(text));
    }

    [Fact]
    public void A_pack_brings_its_own_wording_inherits_the_rest_and_is_fingerprinted_with_it()
    {
        var manifest = TestPack.Manifest.With("extends", "\"kci-2012\"").With("notCovered", """["Stairs."]""");
        var packs = _scratch.WritePack(TestPack.Rule, manifest);
        var model = _scratch.Write("model.json", Samples.Model("office", Samples.Beam));
        string Run(string format) =>
            Engine.Run("check", model, "--rules", packs, "--lang", "ko", "--format", format).Out;
        string? Fingerprint() => (string?)JsonNode.Parse(Run("json"))?["packs"]?[0]?["sha256"];
        var before = Fingerprint();

        _scratch.Write("packs/office/locales/ko.json", """{ "phrases": { "Stairs.": "계단." } }""");

        var report = Run("text");
        Assert.Contains("  계단.\n", report);
        Assert.Contains("프리캐스트 부재", report);
        Assert.NotEqual(before, Fingerprint());
    }

    [Theory]
    [InlineData("""{ "words": {} }""", "expected \"phrases\" or \"patterns\"")]
    [InlineData("""{ "phrases": { "Ours.": 1 } }""", "expected the translation")]
    [InlineData("""{ "patterns": { "From {0} to {1}": "{0}부터" } }""", "keep each place")]
    [InlineData("""{ "patterns": { "From {0}": "{0:word}부터" } }""", "found {0:word}")]
    [InlineData("""{ "patterns": { "From {0}{1}": "{0}{1}부터" } }""", "text between the places")]
    [InlineData("""{ "phrases": { "From {0}": "{0:words}부터" } }""", "only patterns mark them")]
    [InlineData("""{ "phrases": """, "not valid JSON")]
    public void A_malformed_catalogue_is_an_error_with_its_line(string json, string expected)
    {
        var packs = _scratch.WritePack(TestPack.Rule);
        _scratch.Write("packs/office/locales/ko.json", $"\n{json}");

        var (exit, _, error) = Engine.Run(
            "check", _scratch.Write("model.json", Samples.Model("office", Samples.Beam)), "--rules", packs);

        Assert.Equal(2, exit);
        Assert.Contains("ko.json:2", error);
        Assert.Contains(expected, error);
    }
}
