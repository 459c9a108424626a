using ComplianceEngine.Import.Ifc.Entities;
using ComplianceEngine.Import.Ifc.Step;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Ifc.Members;

/// <summary>Writes what property sets and materials state: grades, exposure classes and cover.</summary>
internal sealed class PropertyWriter(IfcModel model, Findings findings)
{
    public void WriteConcrete(ImportedMember member, StepEntity element)
    {
        if (Strength(element) is var (fck, source))
        {
            member.Set("concrete.fck", Math.Round(fck, 3), findings.At(source.Id));
        }

        if (model.Properties.OfConcrete(element, "ExposureClass") is { } property
            && PropertySets.Text(property) is { } text)
        {
            var classes = MaterialNames.ExposureClasses(text);
            member.Set("exposure.classes", classes, findings.At(property.Id));
            if (classes is null)
            {
                findings.Warn(
                    "exposure", $"ExposureClass \"{text}\" is left out; expected classes such as XC4, XD3", property);
            }
        }
    }

    private (double Fck, StepEntity Source)? Strength(StepEntity element)
    {
        if (model.Properties.OfConcrete(element, "StrengthClass") is { } property
            && PropertySets.Text(property) is { } text)
        {
            if (MaterialNames.Strength(text) is { } fck)
            {
                return (fck, property);
            }

            findings.Warn("grade", $"StrengthClass \"{text}\" is left out; expected a grade such as C30/37", property);
        }

        if (CompressiveStrength(element) is { } own)
        {
            return own;
        }

        // Nothing says where each of several concretes lies, so the weakest stands for all.
        return model.Materials.Of(element).Materials
            .Where(material => MaterialNames.IsConcrete(material[0].Text, material[2].Text) != false)
            .Select(material => CompressiveStrength(material) ?? StrengthInName(material))
            .MinBy(strength => strength?.Fck ?? double.PositiveInfinity);
    }

    private static (double Fck, StepEntity Source)? StrengthInName(StepEntity material) =>
        MaterialNames.Strength(material[0].Text) is { } fck ? (fck, material) : null;

    private (double Fck, StepEntity Source)? CompressiveStrength(StepEntity owner)
    {
        if (model.Properties.Strength(owner) is not var (value, source))
        {
            return null;
        }

        if (value is >= 8 and <= 150)
        {
            return (value, source);
        }

        findings.Warn("strength", $"CompressiveStrength is left out: in the file's units it is {value:G4} MPa", source);
        return null;
    }

    /// <summary>Returns the stated cover, in mm.</summary>
    public double? WriteCover(ImportedMember member, StepEntity element)
    {
        foreach (var name in (string[])["ConcreteCoverAtLinks", "ConcreteCover"])
        {
            // Exporters write 0 for a cover that nobody filled in.
            if (model.Properties.OfConcrete(element, name) is { } property
                && model.Properties.Length(property) is > 0 and var cover)
            {
                // One that the model would refuse is still compared, but must not keep the member from being checked.
                member.Set(
                    "cover", cover is >= 5 and <= 500 ? StationWriter.Rounded(cover) : null, findings.At(property.Id));
                return cover;
            }
        }

        return null;
    }

    public void WriteSteel(ImportedMember member, StepEntity element, List<string?> grades)
    {
        var stated = MaterialNames.SteelGrade(
            PropertySets.Text(model.Properties.OfConcrete(element, "ReinforcementStrengthClass")));
        grades = [.. grades.DefaultIfEmpty(null).Select(grade => grade ?? stated).Distinct()];
        if (grades is [var only])
        {
            member.Set("steel", only);
        }
        else
        {
            findings.Warn(
                "grades",
                $"the main bars of {element[0].Text} are not all of one known grade, so its steel is left out",
                element);
        }
    }
}
