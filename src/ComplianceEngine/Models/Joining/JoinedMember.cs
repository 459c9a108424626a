using System.Text.Json;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Models.Joining;

/// <summary>One member, with everything that the files say about it.</summary>
internal sealed class JoinedMember(string id, Origin origin)
{
    public string Id => id;

    public Origin Origin => origin;

    public MemberMesh? Mesh { get; set; }

    public WrittenMember? Written { get; set; }

    /// <summary>Its section names, and whatever else a schedule may call it.</summary>
    public List<string> Marks { get; } = [];

    public List<Layer> Layers { get; } = [];

    /// <summary>Its layers as one, once the join is done.</summary>
    public ValueTree? Values { get; set; }

    /// <summary>Whether a JSON model is all there is to it.</summary>
    public bool IsAlone => Written is not null && Layers.Count == 1;

    /// <summary>The value of the highest layer that gives one.</summary>
    public ValueTree? Find(string path) => Layers.OrderByDescending(layer => layer.Standing)
        .Select(layer => layer.Values.At(path)).OfType<ValueTree>().OrderBy(value => value.IsAssumed).FirstOrDefault();
}

/// <summary>What one record says about a member.</summary>
/// <param name="Values">The values.</param>
/// <param name="Rank">The kind of file.</param>
/// <param name="Fit">How exactly a row names the member; the more exact row wins.</param>
/// <param name="File">The file's place among the inputs; the later file wins.</param>
internal sealed record Layer(ValueTree Values, LayerRank Rank, Fit Fit = Fit.Section, int File = 0)
{
    public (LayerRank, Fit, int) Standing => (Rank, Fit, File);
}

internal enum LayerRank
{
    /// <summary>A mix that shares the name of an export's concrete.</summary>
    Mix,

    /// <summary>A program's table, which repeats its model with fewer digits.</summary>
    Table,
    Export,
    Schedule,
    Model,
}

/// <summary>A member of a JSON model.</summary>
internal sealed record WrittenMember(string Id, Origin Origin, ModelFile File, JsonElement Json, ValueTree Values);
