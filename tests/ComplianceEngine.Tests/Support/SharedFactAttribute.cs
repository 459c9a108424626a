namespace ComplianceEngine.Tests.Support;

/// <summary>A test on third-party files, which are not part of the project.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() =>
        Skip = Directory.Exists(Repository.Shared("cases")) ? null : "The reference files in ../shared are not here.";
}
