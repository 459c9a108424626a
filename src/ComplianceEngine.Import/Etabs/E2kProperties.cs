using System.Globalization;
using System.Text.RegularExpressions;
using ComplianceEngine.Import.Frames;
using ComplianceEngine.Models.Joining;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Etabs;

/// <summary>The materials and sections of an ETABS model, by name.</summary>
internal sealed partial class E2kProperties(E2kText text)
{
    private readonly OrderedDictionary<string, E2kObject> _materials = text.Objects("MATERIAL");
    private readonly OrderedDictionary<string, E2kObject> _frames = text.Objects("FRAMESECTION");
    private readonly OrderedDictionary<string, E2kObject> _shells = text.Objects("SHELLPROP");
    private readonly OrderedDictionary<string, E2kObject> _designs = text.Objects("CONCRETESECTION");
    private readonly Dictionary<string, Property> _read = [];

    /// <summary>Gives a property the values of its records.</summary>
    private delegate void Reader(Property property, E2kObject given);

    public (Property Section, Property Material) Frame(string name, Origin use)
    {
        var section = Find("section", _frames, name, use, ReadFrame);
        return (section, MaterialOf(section, _frames.GetValueOrDefault(name), use));
    }

    public (Property Section, Property Material) Shell(string name, Origin use)
    {
        var section = Find("shell", _shells, name, use, ReadShell);
        return (section, MaterialOf(section, _shells.GetValueOrDefault(name), use));
    }

    private Property MaterialOf(Property section, E2kObject? given, Origin use)
    {
        if (given?["MATERIAL"] is { Length: > 0 } name)
        {
            return Find("material", _materials, name, use, ReadMaterial);
        }

        // Lists of steel sections and sections drawn by the user name no material.
        if (section.SkippedAs is not null)
        {
            return section;
        }

        var key = $"none {section.Name}";
        return _read.GetValueOrDefault(key)
            ?? (_read[key] = Property.Undefined($"the material of {section.Name}", "concrete", section.Origin));
    }

    /// <summary>Each is read once, since elements are alike only if they share the same property.</summary>
    private Property Find(string what, OrderedDictionary<string, E2kObject> all, string name, Origin use, Reader read)
    {
        var key = $"{what} {name.ToUpperInvariant()}";
        if (_read.TryGetValue(key, out var known))
        {
            return known;
        }

        if (all.TryGetValue(name, out var given))
        {
            var property = new Property(given.Name, given.Origin);
            read(property, given);
            return _read[key] = property;
        }

        var isList = text["AUTOSECTION"].Any(record => record[1] == name);
        var isNone = name.Length == 0 || name.Equals("NONE", StringComparison.OrdinalIgnoreCase);
        return _read[key] = isList || isNone
            ? new(isList ? name : "dummy", use) { SkippedAs = "steel" }
            : Property.Undefined($"{what} {name}", what == "material" ? null : "section", use);
    }

    private static void Copy(
        Property to, string path, E2kObject from, string key, double factor, MemberKind? kind = null) =>
        to.Set(path, from.Number(key) is > 0 and var value ? value * factor : null, from.OriginOf(key), kind);

    private void ReadMaterial(Property material, E2kObject given)
    {
        if (given.Is("DESIGNTYPE", "CONCRETE") || given.Is("TYPE", "Concrete") || given.Number("FC") > 0)
        {
            Copy(material, "concrete.fck", given, "FC", text.Units.Stress);
            Copy(material, "steel.fy", given, "FY", text.Units.Stress);
        }
        else
        {
            var isSteel = given.Is("DESIGNTYPE", "STEEL") || given.Is("TYPE", "Steel");
            material.SkippedAs = isSteel ? "steel" : $"the material {given.Name} is not concrete";
        }
    }

    private void ReadShell(Property section, E2kObject given)
    {
        var key = Array.Find(["SLABTHICKNESS", "WALLTHICKNESS", "TB", "TM"], key => given.Number(key) > 0);
        if (given.Is("PROPTYPE", "DECK"))
        {
            section.SkippedAs = "steel deck";
        }
        else if (key is null || given.Is("SLABTYPE", "Ribbed", "Waffle"))
        {
            section.Reject("section", "unsupported shape: only solid slabs and walls are read");
        }
        else
        {
            Copy(section, "section.h", given, key, text.Units.Length);
        }
    }

    private void ReadFrame(Property section, E2kObject given)
    {
        (string Path, string Key)[] sizes = given["SHAPE"].ToUpperInvariant() switch
        {
            "RECTANGULAR" or "CONCRETE RECTANGULAR" => [("h", "D"), ("b", "B")],
            "CIRCLE" or "CONCRETE CIRCLE" => [("diameter", "D")],
            "TEE" or "CONCRETE TEE" => [("h", "D"), ("b", "TW"), ("flange.width", "B"), ("flange.thickness", "TF")],
            _ => [],
        };
        Array.ForEach(sizes, size => Copy(section, $"section.{size.Path}", given, size.Key, text.Units.Length));
        if (sizes.Length == 0)
        {
            section.Reject("section", $"unsupported shape {given["SHAPE"]}; rectangles, circles and tees are read");
        }

        if (_designs.TryGetValue(given.Name, out var design))
        {
            if (_materials.TryGetValue(design["LONGBARMATERIAL"], out var steel))
            {
                Copy(section, "steel.fy", steel, "FY", text.Units.Stress);
            }

            ReadBeamDesign(section, design);
            ReadColumnDesign(section, design);
        }
    }

    /// <summary>Areas of steel say nothing of bar sizes or spacing, so they are kept only for the record.</summary>
    private void ReadBeamDesign(Property section, E2kObject design)
    {
        var length = text.Units.Length;
        Copy(section, "coverToCentre.top", design, "COVERTOP", length, MemberKind.Beam);
        Copy(section, "coverToCentre.bottom", design, "COVERBOTTOM", length, MemberKind.Beam);
        (string Key, string Name)[] areas =
            [("ATI", "topAreaI"), ("ABI", "bottomAreaI"), ("ATJ", "topAreaJ"), ("ABJ", "bottomAreaJ")];
        foreach (var (key, name) in areas)
        {
            Copy(section, $"properties.{name}", design, key, length * length, MemberKind.Beam);
        }
    }

    private void ReadColumnDesign(Property section, E2kObject design)
    {
        const MemberKind Column = MemberKind.Column;

        // Version 9 names its bar, and measures cover to that bar's centre.
        var isOld = design["REBAR"].Length > 0 || design["LONGBARMATERIAL"].Length == 0;
        Copy(section, isOld ? "coverToCentre" : "cover", design, "COVER", text.Units.Length, Column);
        var pattern = Pattern().Match(design["PATTERN"]);
        if (!pattern.Success || !design.Is("DESIGNCHECK", "CHECK"))
        {
            return;
        }

        void Set(string face, object? bars) =>
            section.Set($"stations[{Zones.Any}].{face}", bars, design.OriginOf("PATTERN"), Column);
        int Count(string group) => int.Parse(pattern.Groups[group].Value, CultureInfo.InvariantCulture);
        var bar = Bar(design["REBAR"], design.Number("LONGBARAREA"));
        if (pattern.Groups["ring"].Success)
        {
            Set("ring", Bars(bar, Count("ring"), null));
        }
        else
        {
            Set("top", Bars(bar, Count("across"), null));
            Set("bottom", Bars(bar, Count("across"), null));
            Set("side", Count("along") > 2 ? Bars(bar, Count("along") - 2, null) : "none");
        }

        var spacing = design.Number("CONFINEBARSPACING") * text.Units.Length;
        Set("stirrups", Bars(Bar("", design.Number("CONFINEBARAREA")), null, spacing > 0 ? spacing : null));
    }

    /// <summary>The bar of a name or, in later versions, of an area.</summary>
    private E2kObject? Bar(string name, double? area) => text.Objects("REBARDEFINITION").Values
        .FirstOrDefault(bar => bar.Name == name || bar.Number("AREA") / area is > 0.9999 and < 1.0001);

    private string? Bars(E2kObject? bar, int? count, double? spacing)
    {
        if (bar is null)
        {
            return null;
        }

        var size = KnownSize().IsMatch(bar.Name)
            ? bar.Name
            : FormattableString.Invariant($"Ø{bar.Number("DIA") * text.Units.Length:0.##}");
        return FormattableString.Invariant($"{count:0-}{size}{spacing:@0.#}");
    }

    [GeneratedRegex("^(R-(?<across>[0-9]{1,3})-(?<along>[0-9]{1,3})|C-(?<ring>[0-9]{1,3}))$", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();

    [GeneratedRegex("^(#([3-9]|1[0148])|[SU]?H?D(1[0369]|2[259]|3[258]))$")]
    private static partial Regex KnownSize();
}
