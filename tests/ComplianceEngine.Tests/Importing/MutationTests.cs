using System.Text;
using static ComplianceEngine.Tests.Importing.Imports;

namespace ComplianceEngine.Tests.Importing;

/// <summary>Damaged input gives results or an error that names its file, and nothing else.</summary>
[Trait("Category", "Mutation")]
public sealed class MutationTests
{
    private static readonly int Rounds = Damage.Rounds(150);

    private static readonly string[] Words =
    [
        "", "0", "-1", "1e308", "NaN", "99999999999", "1,200", "\"", "\\", "*", "\n", ",", "가", "2", "{", "[1]",
        "1to999999999",
    ];

    /// <summary>What exports lack, so that the rules get as far as their arithmetic.</summary>
    private static readonly InputFile Project = Text("project.json", """
        { "defaults": [ { "set": { "sustainedLive": 0.3, "span": { "finishes": "fragile" },
            "exposure": { "environment": "dry", "classes": ["C0", "XC1"], "contact": "interior" } } } ] }
        """);

    private static readonly string Frame = Mgt(
        "G 0,0,3 4,0,3; G 4,0,3 8,0,3; B 4,0,3 4,2,3; C 0,0,0 0,0,3; C 8,0,0 8,0,3; P 0,0,3 4,0,3 4,2,3 0,2,3",
        "*CONSTRAINT\n5to6, 111111,\n*STORY\nNAME=2F, 3, YES\n*MEMBER\n1, 1, NO, 2\n*FRAME-RLS\n3, NO, 000001\n000000\n"
        + "*REBAR-BEAM\n1, 0, D10, 0.06, 0.06\n" + string.Concat(
            Enumerable.Repeat("0, 3, 0, D22, D22, 0, 3, 0, D22, D22, 0.2, 2, 0\n", 3)));

    private static readonly Dictionary<string, (string Text, string? Beside)> Samples = new()
    {
        ["mgt"] = (Frame, "mark,zone,top\nG1,inner,2-D19\nB1,all,2-D19"),
        ["e2k"] = (E2k, EtabsForces),
        ["schedule"] = (ScheduleTests.ByZone, E2k),
        ["fields"] = (
            "id,kind,zone,station name,main,size,dc,moment.dead,concrete,tags\n"
                + "C1,column,1500,a,8-D22,500x500,60,5,C27,x",
            null),
        ["etabs forces"] = (EtabsForces, E2k),
        ["beam forces"] = ("Elem,Load,Part,Moment-y (kN*m)\n3,DL,I[2],-5\n3,DL,2/4,-2\n3,DL,J[4],0", Frame),
        ["check"] = (
            "MEMB,Section,,fc,POS\nSECT,Bc,Hc,fy,\nSpan,bf,hf,fys,\n1,G1,,24000,I\n1,0.4,0.7,400000,M\n8,0,0,400000,J",
            null),
        ["rebar"] = (RebarTable(), Frame),
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Mutated_and_cut_off_text_gives_results_or_a_located_error(string name)
    {
        var (text, beside) = Samples[name];
        Assert.NotEmpty(Join([text, .. beside is null ? [] : new[] { beside }]).Members);
        var random = new Random(5);
        for (var round = 0; round < Rounds; round++)
        {
            var at = random.Next(text.Length);
            var damaged = text[..at];
            if (round % 5 != 0)
            {
                var word = Words[random.Next(Words.Length)];
                damaged += $"{word}{text[Math.Min(text.Length, at + random.Next(4))..]}\n";
            }

            AssertSurvives(Encoding.UTF8.GetBytes(damaged), beside);
        }
    }

    [Fact]
    public void A_damaged_workbook_gives_results_or_a_located_error()
    {
        var (whole, random) = (Workbook.Of(("Beams", "id,b,h\nG1,400,600", "")), new Random(5));
        for (var round = 0; round < Rounds; round++)
        {
            var damaged = whole.ToArray();
            damaged[random.Next(whole.Length)] = (byte)random.Next(256);
            AssertSurvives(damaged, null);
            Assert.Throws<InputException>(
                () => Join(InputFile.FromBytes("a.xlsx", whole[..random.Next(whole.Length - 1)])));
        }
    }

    [Theory]
    [InlineData("mgt")]
    [InlineData("e2k")]
    public void A_model_cut_off_anywhere_is_refused(string name)
    {
        var text = Samples[name].Text;
        for (var length = 0; length < text.Length - 1; length += 7)
        {
            Assert.Throws<InputException>(() => Join(text[..length]));
        }
    }

    private static string RebarTable()
    {
        string[] columns =
        [
            "Top RB1", "Top RB2", "Top Name1", "Top Name2", "Bot RB1", "Bot RB2", "Bot Name1", "Bot Name2",
            "SB Num.", "SB Space (m)", "SK Num.",
        ];
        var headers = "imj".SelectMany(zone => columns.Select(column => $"{zone}-{column}"));
        return $"Section,Sub ID.,{string.Join(',', headers)},Stirrups,dT (m),dB (m)\n"
            + $"2,0,{string.Concat(Enumerable.Repeat("2,0,D19,D19,3,0,D19,D19,2,0.2,0,", 3))}D10,0.06,0.06";
    }

    private static void AssertSurvives(byte[] damaged, string? beside)
    {
        InputFile[] files =
            [InputFile.FromBytes("damaged", damaged), .. beside is null ? [] : new[] { Text("whole", beside) }];
        Damage.AssertSurvives(
            () => Engine.Checker.Check([.. files, Project], new() { Codes = ["kci-2012", "ec2-2004"] }),
            Encoding.UTF8.GetString(damaged),
            "damaged",
            "whole");
    }
}
