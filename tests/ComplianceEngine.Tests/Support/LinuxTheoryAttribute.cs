namespace ComplianceEngine.Tests.Support;

/// <summary>Cases that need Linux's devices, signals or shell.</summary>
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "This needs Linux.";
}
