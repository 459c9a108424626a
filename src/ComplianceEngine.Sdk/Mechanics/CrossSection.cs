using static ComplianceEngine.Sdk.Term;

namespace ComplianceEngine.Sdk;

/// <summary>
/// The section at one station. Each method writes its steps into the calculation, and reports what it lacks.
/// </summary>
public sealed class CrossSection
{
    internal const string MeasuredOrigin = "measured from the bars";

    private readonly FaceSteel?[] _steel = new FaceSteel?[4];
    private Term? _sideCover;
    private Term? _grossInertia;

    internal CrossSection(Calculation calc, Station station, CrossSection? outer = null) =>
        (Calc, Station, Outer) = (calc, station, outer);

    internal Calculation Calc { get; }

    internal Station Station { get; }

    /// <summary>On the cross bars of a skew mesh, the section of the bars that they lie inside.</summary>
    internal CrossSection? Outer { get; }

    /// <summary>The section at another station of the same calculation.</summary>
    internal CrossSection? Next { get; init; }

    /// <summary>The section as plain numbers, once a rule has analysed it with no gap.</summary>
    internal ElasticSection? Elastic { get; set; }

    internal bool HasFlange => Calc.Member.Section?.Flange is not null;

    /// <summary>The bars at a face. They are reported missing if the model leaves them out.</summary>
    public FaceSteel Steel(Face face)
    {
        if (Station.BarsAt(face) is null)
        {
            Calc.Missing(Station.Field(Outer is null ? face.Keyword() : $"skew.{face.Keyword()}"));
        }

        ReportUnmeasured();
        return _steel[(int)face] ??= new(this, face, isOpposite: false);
    }

    /// <summary>The same section with the cross bars of its skew mesh in place of its own.</summary>
    public CrossSection CrossBars() =>
        new(Calc, Station with { Top = Station.Skew?.Top, Bottom = Station.Skew?.Bottom }, this);

    /// <summary>The bars at the compression face, which are none if left out. Their symbols carry a prime.</summary>
    public FaceSteel CompressionSteel(Face tensionFace)
    {
        ReportUnmeasured();
        var face = tensionFace.Opposite();

        // Bars that are given differ from a tension face's only in their symbols, and so only in the working.
        return Calc.IsRecorded || Station.BarsAt(face) is null
            ? _steel[2 + (int)face] ??= new(this, face, isOpposite: true)
            : _steel[(int)face] ??= new(this, face, isOpposite: false);
    }

    /// <summary>The stirrups; a slab or wall that leaves them out has none. Null if they are missing.</summary>
    public Stirrups? Stirrups()
    {
        ReportUnmeasured();
        return Station.Stirrups
            ?? (Calc.Member.IsPlanar ? Sdk.Stirrups.None : Calc.Need<Stirrups?>(null, Station.Field("stirrups")));
    }

    /// <summary>The clear cover c to the outermost steel at a face, or at the sides if there is no face.</summary>
    public Term OuterCover(Face? face) => OuterCover(face, face is null ? "c_side" : "c");

    /// <summary>The clear cover to the main bars at the side faces.</summary>
    public Term SideCover() => _sideCover ?? Calc.Keep(ref _sideCover, FindSideCover());

    /// <summary>The width of the face that is in compression when <paramref name="tensionFace"/> is in tension.</summary>
    public Term CompressionWidth(Face tensionFace) =>
        HasFlange && tensionFace == Face.Bottom ? FlangeWidth() : Calc.Width();

    /// <summary>The area A_g of the plain concrete.</summary>
    public Term GrossArea()
    {
        var web = Calc.Width() * Calc.Depth();
        return Calc.Step("A_g", HasFlange ? web + OverhangArea() : web, Unit.Mm2, "Area of the plain section");
    }

    /// <summary>The second moment I_g of the plain concrete.</summary>
    public Term GrossInertia() => _grossInertia ?? Calc.Keep(ref _grossInertia, FindGrossInertia());

    /// <summary>The distance y_t from the centroid of the plain concrete to a face.</summary>
    public Term CentroidTo(Face face)
    {
        var distance = !HasFlange ? Calc.Depth() / 2 : face == Face.Top ? Centroid() : Calc.Depth() - Centroid();
        return Calc.Step("y_t", distance, Unit.Mm, "Centroid to the tension face");
    }

    /// <summary>
    /// The magnitude of the moment M_cr, kN·m, that brings a face of the plain section to the tensile strength while
    /// the axial force acts. It is zero if the axial force alone cracks the section.
    /// </summary>
    public Term CrackingMoment(Face face, Term tensileStrength, SectionForces forces)
    {
        var stress = forces.HasAxial ? Max(tensileStrength - forces.Axial * 1000 / GrossArea(), 0) : tensileStrength;
        return Calc.Step("M_cr", stress * GrossInertia() / CentroidTo(face) / 1e6, Unit.KNm, "Cracking moment");
    }

    /// <summary>The stress at a face of the plain, uncracked section, tension positive.</summary>
    public Term PlainStress(Face face, SectionForces forces)
    {
        var bending = forces.Opening(face) * 1e6 * CentroidTo(face) / GrossInertia();
        var stress = forces.HasAxial ? forces.Axial * 1000 / GrossArea() + bending : bending;
        return Calc.Step("f_t", stress, Unit.MPa, "Stress at the face if uncracked");
    }

    /// <summary>Analyses the cracked section under some forces.</summary>
    /// <param name="forces">From <see cref="StationLoads.Forces"/>.</param>
    /// <param name="modularRatio">E_s over the concrete's modulus.</param>
    public CrackedSection Crack(SectionForces forces, Term modularRatio) => new(this, forces, modularRatio);

    /// <summary>The second moment I_cr of the cracked section in pure bending.</summary>
    public Term CrackedInertia(Face tensionFace, Term modularRatio) =>
        Crack(new SectionForces(tensionFace == Face.Bottom ? 1 : -1, 0), modularRatio).Inertia(tensionFace);

    internal Term OuterCover(Face? face, string symbol)
    {
        var cover = Calc.Member.Cover;
        var (value, field, description) = face switch
        {
            Face.Top => (cover?.Top, "cover.top", "Cover at the top"),
            Face.Bottom => (cover?.Bottom, "cover.bottom", "Cover at the bottom"),
            _ => (cover?.Side, "cover.side", "Cover at the sides"),
        };
        return LeastMeasuredCover(face) is { } measured
            ? Calc.Given(symbol, measured, Unit.Mm, MeasuredOrigin, description)
            : Calc.Input(symbol, value, Unit.Mm, cover is null ? "cover" : field, description);
    }

    internal double? LeastMeasuredCover(Face? face) =>
        Station.MeasuredCover.Count == 0 ? null : Station.MeasuredCover.Min(cover => cover.At(face));

    /// <summary>A length between bars as placed, which holds only if all of them were measured.</summary>
    internal Term Measured(string symbol, double length, string description)
    {
        ReportUnmeasured();
        return Calc.Given(symbol, length, Unit.Mm, MeasuredOrigin, description);
    }

    /// <summary>Formulas would reward a negative cover, so bars outside the concrete are not analysed.</summary>
    internal Term Inside(Term cover)
    {
        if (cover.Value < 0)
        {
            Calc.OutOfRange($"Bars lie outside the section.");
            return Unknown;
        }

        return cover;
    }

    internal void ReportUnmeasured()
    {
        if (Station.Unmeasured is { } reason)
        {
            Calc.OutOfRange($"Not all the steel was measured: {reason.TrimEnd('.')}.");
        }
    }

    internal Term CoverToBars(Term outerCover, string symbol, string description)
    {
        var cover = Stirrups() switch
        {
            null => Unknown,
            { Size: { } size } => outerCover + Calc.Given("d_st", size.Diameter, Unit.Mm, size.Name, "Stirrup diameter"),
            _ => outerCover,
        };
        return Inside(Calc.Step(symbol, cover, Unit.Mm, description));
    }

    internal Term FlangeWidth() =>
        Calc.Input("b_f", Calc.Member.Section?.Flange?.Width, Unit.Mm, "section.flange.width", "Flange width");

    internal Term FlangeThickness() => Calc.Input(
        "h_f", Calc.Member.Section?.Flange?.Thickness, Unit.Mm, "section.flange.thickness", "Flange thickness");

    /// <summary>
    /// Where bars of a layer's size were measured and the layer has no positions, another file has replaced it. An even
    /// spacing could then hide what the measurement found.
    /// </summary>
    internal void ReportIfNotMeasured(BarLayer? layer)
    {
        if (layer is not { Measured: null } || Station.MeasuredCover.Count == 0)
        {
            return;
        }

        if (WasMeasured(layer.Diameter))
        {
            Calc.OutOfRange($"The cover of {layer} is measured but their spacing is not; give both or neither.");
        }
        else
        {
            Calc.Note($"The bars {layer} were not measured, and are taken as evenly spaced.");
        }
    }

    private bool WasMeasured(double diameter) =>
        Station.MeasuredCover.Any(cover => Math.Abs(cover.Diameter - diameter) < 0.5);

    private Term FindGrossInertia()
    {
        var (b, h) = (Calc.Width(), Calc.Depth());
        var inertia = b * Pow(h, 3) / 12;
        if (HasFlange)
        {
            var (centroid, thickness) = (Centroid(), FlangeThickness());
            inertia = inertia + b * h * Pow(h / 2 - centroid, 2)
                + OverhangArea() * (Pow(thickness, 2) / 12 + Pow(centroid - thickness / 2, 2));
        }

        return Calc.Step("I_g", inertia, Unit.Mm4, "Second moment of the plain section");
    }

    private Term FindSideCover()
    {
        const string Description = "Side cover to the main bars";
        return (Station.Ring ?? Station.Side)?.Layers is [{ Measured.Depth: { } depth } layer, ..]
            ? Inside(Measured("c_c,side", depth - layer.Diameter / 2, Description))
            : CoverToBars(OuterCover(null), "c_c,side", Description);
    }

    private Term OverhangArea() =>
        Calc.Step("A_f", (FlangeWidth() - Calc.Width()) * FlangeThickness(), Unit.Mm2, "Area of the overhangs");

    private Term Centroid()
    {
        var firstMoment = Calc.Width() * Pow(Calc.Depth(), 2) / 2 + OverhangArea() * FlangeThickness() / 2;
        return Calc.Step("y_g", firstMoment / GrossArea(), Unit.Mm, "Top face to the centroid");
    }
}
