using ComplianceEngine.Sdk;

namespace ComplianceEngine.Models;

/// <summary>Finds fields of one member that are each plausible but cannot all be true.</summary>
internal static class MemberConsistency
{
    public static IEnumerable<(string Field, FormattableString Message)> Problems(Member member)
    {
        var (section, span) = (member.Section, member.Span);
        if (section?.Flange?.Width < (section?.B ?? (member.IsPlanar ? Section.StripWidth : null)))
        {
            yield return ("section.flange.width", $"the flange is narrower than the web; give its whole width");
        }

        if (section?.Flange?.Thickness >= section?.H)
        {
            yield return (
                "section.flange.thickness", $"the flange must be thinner than the section's h of {section.H} mm");
        }

        if (member.Panel?.ClearShort > member.Panel?.ClearLong)
        {
            yield return ("panel.clearShort", $"it is longer than clearLong; swap the two");
        }

        var reach = span?.Support is null or Support.Cantilever ? span?.Length : span.Length / 2;
        if (span?.PointLoadsAt > reach)
        {
            yield return ("span.pointLoadsAt", $"found {span.PointLoadsAt}; on this span it is at most {reach} mm");
        }

        if (member.Concrete?.Binders is { } binders && binders.FlyAsh + binders.Slag + binders.SilicaFume > 100)
        {
            yield return ("concrete.binders", $"the shares add up to more than 100 %");
        }

        var locations = new HashSet<string>();
        var found = new List<(string Field, FormattableString Message)>();
        for (var index = 0; index < member.Stations.Count; index++)
        {
            var station = member.Stations[index];
            if (!locations.Add(station.Location))
            {
                yield return (
                    $"stations[{index}]", $"two stations are called \"{station.Location}\"; give each its own name");
            }

            found.Clear();
            found.AddRange(Problems(member, station));
            BarFit.AddProblems(member, station, found);
            foreach (var (field, message) in found)
            {
                yield return ($"stations[{index}].{field}", message);
            }
        }
    }

    private static IEnumerable<(string Field, FormattableString Message)> Problems(Member member, Station station)
    {
        if (station.At.Distance > member.Span?.Length)
        {
            yield return ("at", $"{station.At} mm is beyond the span of {member.Span.Length} mm");
        }

        if (station.Side?.Layers.Count > 1)
        {
            yield return ("side", $"side bars are one layer; give the bars of one side face, such as 3-D13 or D13@200");
        }

        if (station.Ring?.Layers is { Count: > 1 } or [{ Spacing: not null }])
        {
            yield return ("ring", $"a ring is one counted layer, such as 12-D25");
        }

        if (station.Ring is { IsNone: false } && member.Section is { B: not null } or { H: not null })
        {
            yield return ("ring", $"only a round section has a ring; use top, bottom and side");
        }

        if (member.Section?.Diameter is not null)
        {
            (string, Bars?)[] faces = [("top", station.Top), ("bottom", station.Bottom), ("side", station.Side)];
            foreach (var (field, _) in faces.Where(face => face.Item2 is { IsNone: false }))
            {
                yield return (field, $"a round section has no faces; give all its bars as ring");
            }
        }
    }
}
