namespace ComplianceEngine.Sdk;

/// <summary>The concurrent forces on a section at one level of load.</summary>
/// <param name="Moment">kN·m, sagging positive.</param>
/// <param name="Axial">kN, tension positive, at the centroid of the plain section.</param>
public readonly record struct SectionForces(Term Moment, Term Axial)
{
    /// <summary>Whether both forces are known.</summary>
    public bool IsKnown => Moment.IsKnown && Axial.IsKnown;

    /// <summary>Whether there is an axial force, or may be one.</summary>
    public bool HasAxial => Axial.Value != 0;

    /// <summary>The face that the moment alone would put in tension.</summary>
    public Face BendingFace => Moment < 0 ? Face.Top : Face.Bottom;

    /// <summary>The moment, signed so that it is positive when it puts <paramref name="face"/> in tension.</summary>
    public Term Opening(Face face) => face == Face.Bottom ? Moment : -Moment;
}

/// <summary>The levels of unfactored load.</summary>
public enum LoadLevel
{
    /// <summary>Dead load alone.</summary>
    Dead,

    /// <summary>Dead load and the sustained share of live load.</summary>
    Sustained,

    /// <summary>Dead and live load.</summary>
    Service,

    /// <summary>Dead load and the other extreme of live load.</summary>
    ServiceMin,

    /// <summary>Dead load and live load with impact.</summary>
    FatiguePeak,

    /// <summary>Dead load and the other extreme of live load, with impact.</summary>
    FatigueTrough,

    /// <summary>Dead load and the sustained share of the other extreme of live load.</summary>
    SustainedMin,
}
