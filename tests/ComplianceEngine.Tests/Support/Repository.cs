namespace ComplianceEngine.Tests.Support;

/// <summary>Files of the checkout, and reference files that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string File(string path) => Path.Combine(Root, path);

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    public static string FixturePlugin(string name) => Path.Combine(AppContext.BaseDirectory, "fixtures", name);

    /// <summary>With UPDATE_GENERATED=1, writes the file in place of comparing it.</summary>
    public static void AssertCurrent(string path, string generated)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_GENERATED") == "1")
        {
            System.IO.File.WriteAllText(File(path), generated);
        }

        Assert.True(
            System.IO.File.Exists(File(path)) && System.IO.File.ReadAllText(File(path)) == generated,
            $"{path} is stale. Run the tests with UPDATE_GENERATED=1 and commit the change.");
    }

    private static string FindRoot(string folder) => System.IO.File.Exists(Path.Combine(folder, "ComplianceEngine.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("No checkout was found."));
}
