using System.Text;

namespace ComplianceEngine.Tests.Importing;

/// <summary>Small exports of our own, and ways to join them.</summary>
internal static class Imports
{
    public static InputFile Text(string name, string text) => InputFile.FromText(name, text + "\n");

    public static InputFile Example(string name) =>
        InputFile.FromPath(Repository.File($"examples/korean-building/{name}"));

    public static JoinedModel Join(params InputFile[] files) => Engine.Checker.Join(files, new());

    /// <summary>Each under a name that does not tell its format.</summary>
    public static JoinedModel Join(params string[] texts) =>
        Join([.. texts.Select((text, i) => Text($"file{i + 1}", text))]);

    public static Problem Refusal(params string[] texts) =>
        Assert.Throws<InputException>(() => Join(texts)).Problems[0];

    public static Member Get(this JoinedModel model, string id) =>
        Assert.Single(model.Members, member => member.Id == id);

    public static Station At(this Member member, string location) =>
        Assert.Single(member.Stations, station => station.Location == location);

    public static void Warns(this JoinedModel model, string text) =>
        Assert.Contains(text, string.Join('\n', model.Warnings), StringComparison.Ordinal);

    public static int Count(this JoinedModel model, InventoryStatus status, string what) =>
        model.Inventory.Where(entry => entry.Status == status && entry.What == what).Sum(entry => entry.Count);

    public static string Json(this JoinedModel model)
    {
        using var buffer = new MemoryStream();
        model.Write(buffer);
        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    public static List<string> Verdicts(this Review review) =>
        [
            .. review.Results.Select(
                r => $"{r.Member.Id} {r.Rule.Id} {r.Location} {r.Status} {r.Value} {r.Limit} {r.Message}"),
        ];

    /// <summary>
    /// A MIDAS model from elements such as "G 0,0,3 6,0,3", numbered from 1. G is a 400 × 700 girder,
    /// B a 300 × 500 beam, C a column, H a steel beam and P a 200 plate. Nodes are numbered as they appear.
    /// </summary>
    public static string Mgt(string elements, string more = "")
    {
        var nodes = new List<string>();
        var lines = elements.Split(';', StringSplitOptions.TrimEntries).Select(element => element.Split(' '))
            .Select((words, i) =>
        {
            nodes.AddRange([.. words[1..].Except(nodes)]);
            var ends = string.Join(", ", words[1..].Select(point => nodes.IndexOf(point) + 1));
            return words[0] == "P"
                ? $"{i + 1}, PLATE, 1, 1, {ends}, 1, 0"
                : $"{i + 1}, BEAM, {(words[0] == "H" ? 2 : 1)}, {"GBCH".IndexOf(words[0][0]) + 1}, {ends}, 0, 0";
        }).ToList();
        return $"""
            *UNIT ; force, length
            KN, M
            *NODE
            {string.Join('\n', nodes.Select((point, i) => $"{i + 1}, {point}"))}
            *ELEMENT
            {string.Join('\n', lines)}
            *MATERIAL
            1, CONC, Frame, 0, 0, , C, NO, 0.05, 1, KS01(RC), , C24, NO, 2.5e7
            2, STEEL, SS275, 0, 0, , C, NO, 0.02, 1, KS18(S), , SS275
            *SECTION
            1, DBUSER, G1(400x700), CC, 0, 0, 0, 0, 0, 0, YES, SB, 2, 0.7, 0.4, 0, 0
            2, DBUSER, B1, CC, 0, 0, 0, 0, 0, 0, YES, NO, SB, 2, 0.5, \
               0.3, 0, 0
            3, DBUSER, C1, CC, 0, 0, 0, 0, 0, 0, YES, NO, SR, 2, 0.6, 0, 0
            4, DBUSER, H 400, CC, 0, 0, 0, 0, 0, 0, YES, NO, H, 1, KS, H 400x200
            *THICKNESS
            1, VALUE, YES, 0.2, 0
            *STLDCASE
            DL, D,
            LL, L,
            WX, W,
            *LOADCOMB
            NAME=ULS, GEN, ACTIVE, 0, 0, , 0, 0
            ST, DL, 1.2, ST, LL, 1.6
            NAME=SLS, GEN, ACTIVE, 0, 0, , 0, 0
            ST, DL, 1, ST, LL, 1
            {more}
            *ENDDATA
            """;
    }

    /// <summary>
    /// A girder B1 over three columns, a beam B2 from its first span to a wall, and a slab. Decimal commas.
    /// </summary>
    public const string E2k = """
        $ PROGRAM INFORMATION
          PROGRAM "ETABS" VERSION "20.0.0"
          UNITS "KN" "M" "C"
          STORY "2F" HEIGHT 3,5
          STORY "Base" ELEV 0
          MATERIAL "C30" TYPE "Concrete"
          MATERIAL "C30" FC 3,0E+04
          MATERIAL "SD500" TYPE "Rebar" FY 500000
          FRAMESECTION "G1" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0,7 B 0,4
          FRAMESECTION "B1" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0,5 B 0,3
          FRAMESECTION "L" MATERIAL "C30" SHAPE "Concrete L" D 0,5 B 0,5
          CONCRETESECTION "G1" LONGBARMATERIAL "SD500" TYPE "Beam" COVERTOP 0,06 COVERBOTTOM 0,06 ATI 0
          SHELLPROP "W200" PROPTYPE "Wall" MATERIAL "C30" WALLTHICKNESS 0,2
          SHELLPROP "S150" PROPTYPE "Slab" MATERIAL "C30" SLABTHICKNESS 0,15
          POINT "1" 0 0
          POINT "2" 8 0
          POINT "3" 14 0
          POINT "4" 4 0
          POINT "5" 4 5
          POINT "6" 0 5
          POINT "7" 8 5
          LINE "C1" COLUMN "1" "1" 1
          LINE "C2" COLUMN "2" "2" 1
          LINE "C3" COLUMN "3" "3" 1
          LINE "B1" BEAM "1" "3" 0
          LINE "B2" BEAM "4" "5" 0
          AREA "W1" PANEL 4 "6" "7" "7" "6" 1 1 0 0
          AREA "F1" FLOOR 4 "1" "2" "7" "6" 0 0 0 0
          LINEASSIGN "C1" "2F" SECTION "G1"
          LINEASSIGN "C2" "2F" SECTION "G1"
          LINEASSIGN "C3" "2F" SECTION "L"
          LINEASSIGN "B1" "2F" SECTION "G1"
          LINEASSIGN "B2" "2F" SECTION "B1"
          AREAASSIGN "W1" "2F" SECTION "W200"
          AREAASSIGN "F1" "2F" SECTION "S150"
          LOADPATTERN "Dead" TYPE "Dead"
          LOADPATTERN "Live" TYPE "Live"
          LOADCASE "Dead" TYPE "Linear Static"
          LOADCASE "Dead" LOADPAT "Dead" SF 1
          LOADCASE "Live" TYPE "Linear Static"
          LOADCASE "Live" LOADPAT "Live" SF 1
          END
        """;

    public const string EtabsForces = """
        TABLE:  Element Forces - Beams
        Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
        ,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
        2F,B2,7,Dead,LinStatic,,0.2,0,0,0,0,0,-1
        2F,B2,7,Dead,LinStatic,,2.5,0,0,0,0,0,4
        2F,B2,7,Dead,LinStatic,,2.5,0,0,0,0,0,5
        2F,B2,7,Dead,LinStatic,,4.9,0,0,0,0,0,-2
        2F,B2,7,Live,LinStatic,,0.2,0,0,0,0,0,-0.5
        2F,B2,7,Live,LinStatic,,2.5,0,0,0,0,0,2
        2F,B2,7,Live,LinStatic,,2.5,0,0,0,0,0,3
        2F,B2,7,Live,LinStatic,,4.9,0,0,0,0,0,-1
        2F,B2,7,Env,Combination,Max,2.5,0,0,0,0,0,99
        """;
}
