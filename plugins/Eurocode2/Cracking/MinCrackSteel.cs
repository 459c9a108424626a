using ComplianceEngine.Plugins.Eurocode2.Loads;
using ComplianceEngine.Plugins.Eurocode2.Materials;

namespace ComplianceEngine.Plugins.Eurocode2.Cracking;

/// <summary>7.3.2: enough steel not to yield when the concrete first cracks.</summary>
internal sealed class MinCrackSteel : StationCheck<MinCrackSteel.Parameters>
{
    public override string Id => "ec2.min-crack-steel";

    protected override Verdict Judge(Calculation calc, Station station, Parameters p)
    {
        var member = calc.Member;
        if (member.IsUnloaded(station) && member.Restraint is null)
        {
            return calc.Unloaded();
        }

        p.RequireConcrete(calc);
        var section = calc.CoveredSectionAt(station);
        var (fctm, fy) = (p.TensileStrength(calc), calc.Fy());
        Verdict? JudgeFaces(string title, IEnumerable<Face> faces, SectionForces forces) =>
            calc.JudgeFaces(section, faces, title, steel =>
            {
                var zone = new TensionZone(calc, section, steel.Face, forces, fctm, p.TensionZone);
                var least = calc.Step("A_s,min", zone.WeightedArea() * fctm / fy, Unit.Mm2, "Least steel", "7.1");
                return calc.AtLeast(steel.Area(), least);
            });

        Verdict? worst = null;
        if (member.Restraint is { } restraint)
        {
            // Only the kind of force matters to the zone, so restraint is given as a unit tension or as plain bending.
            var tension = restraint.Mode == RestraintMode.Axial ? 1 : 0;
            worst = JudgeFaces("Restraint", calc.RestrainedFaces(restraint), new(0, tension));
        }

        calc.NoteImposedStrain(station);
        if (PresumedFace(member, station) is { } presumed)
        {
            calc.Note($"No moment is given, so the {presumed.Keyword()} face is taken to be in tension.");
            section.NoteTorque();
            return Verdict.Worst(worst, JudgeFaces("Bending", [presumed], new(0, 0)).GetValueOrDefault());
        }

        foreach (var level in section.CharacteristicLevels(station))
        {
            calc.Part(level.Title());
            var forces = section.Forces(level);
            var faces = InTension(calc, section, forces);
            worst = TensionFaces.Worse(worst, JudgeFaces(level.Title(), faces, forces));
        }

        return worst ?? calc.NotApplicable($"No face is in tension.");
    }

    /// <summary>In plain bending the size of the moment does not matter, and the supports tell its sense.</summary>
    private static Face? PresumedFace(Member member, Station station) =>
        station is { Moment: null, Axial: null }
        && member is { Kind: MemberKind.Beam or MemberKind.OneWaySlab, IsPrestressed: false, Span.Support: not null }
            ? member.PresumedTensionFace(station)
            : null;

    private static List<Face> InTension(Calculation calc, CrossSection section, SectionForces forces)
    {
        using var pause = calc.Unrecorded();
        return [.. Faces.Both.Where(face => section.PlainStress(face, forces) > 0)];
    }

    internal sealed record Parameters : MaterialParameters
    {
        [Description("The factors k and k_c.")]
        public required ZoneFactors TensionZone { get; init; }
    }
}
