namespace ComplianceEngine.Sdk;

/// <summary>Reads the model's lists as arrays, which are much quicker to walk than an interface.</summary>
internal static class Lists
{
    /// <summary>The readers make arrays, so this copies only a list that a program made itself.</summary>
    public static T[] AsArray<T>(this IReadOnlyList<T> list) => list as T[] ?? [.. list];
}
