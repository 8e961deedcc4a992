using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace EdgeApnea.Clinic;

/// <summary>Closes files and folders to all but the user who runs the program.</summary>
internal static class PrivateFiles
{
    private const UnixFileMode ReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Makes the folder if need be. Nobody else can then reach anything within it.</summary>
    public static void CloseFolder(string path)
    {
        DirectoryInfo folder = Directory.CreateDirectory(path);
        if (OperatingSystem.IsWindows())
        {
            folder.SetAccessControl(
                OwnerOnly(new DirectorySecurity(), InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit));
        }
        else
        {
            folder.UnixFileMode = ReadWrite | UnixFileMode.UserExecute;
        }
    }

    [SupportedOSPlatform("windows")]
    private static DirectorySecurity OwnerOnly(DirectorySecurity rules, InheritanceFlags inheritance)
    {
        using var user = WindowsIdentity.GetCurrent();
        rules.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        rules.AddAccessRule(new FileSystemAccessRule(
            user.User!, FileSystemRights.FullControl, inheritance, PropagationFlags.None, AccessControlType.Allow));
        return rules;
    }
}
