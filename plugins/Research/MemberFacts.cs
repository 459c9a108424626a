namespace ComplianceEngine.Plugins.Research;

/// <summary>What several models ask of a member, and the Sdk does not answer.</summary>
internal static class MemberFacts
{
    /// <summary>Whether the model speaks of prestress anywhere: as tendons, or in its torsion data.</summary>
    public static bool HasAnyPrestress(this Member member) => member.IsPrestressed || member.Torsion?.Prestress > 0;

    /// <summary>Whether the force is greater under dead load, sustained load or liveMin than in service.</summary>
    public static bool PeaksOutsideService(this Force? force)
    {
        if (force.UnderService() is not { } service)
        {
            return false;
        }

        double?[] others = [force?.Dead, force?.Sustained, force?.Dead + force?.LiveMin];
        return others.Any(other => Math.Abs(other ?? 0) > Math.Abs(service));
    }

    /// <summary>The total under service load, with no working; null if it or a part of it is left out.</summary>
    public static double? UnderService(this Force? force) => force?.Service ?? force?.Dead + force?.Live;

    /// <summary>The distance from a face to the centroid of its bars. The face must not be bare.</summary>
    public static Term CentroidInset(this FaceSteel steel)
    {
        if (steel.Layers.Count <= 1)
        {
            return steel.Centre();
        }

        Term firstMoment = 0;
        for (var i = 0; i < steel.Layers.Count; i++)
        {
            firstMoment += steel.Area(i) * steel.Centre(i);
        }

        return firstMoment / steel.Area();
    }
}
