using FleetSim.Engine.Model;

namespace FleetSim.Files.Stored;

/// <summary>Keeps others out of a folder. The operating system holds the lock, so it ends with its process however that ends.</summary>
internal static class FolderLock
{
    public const string FileName = "lock";

    // A shard holds the folder alone for the moment it takes to set it up, and the others wait for that.
    private const int Attempts = 30;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <param name="shared">Whether others may hold it too, as long as they also share.</param>
    /// <param name="isStillNeeded">Asked while waiting; once it is false the answer is null.</param>
    /// <exception cref="InputException">Somebody else holds it.</exception>
    public static FileStream? Take(string folder, bool shared, Func<bool>? isStillNeeded = null)
    {
        var path = Path.Combine(folder, FileName);
        Directory.CreateDirectory(folder);
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            try
            {
                return shared
                    ? new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read)
                    : new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException fault) when (IsHeld(fault))
            {
                Thread.Sleep(Pause);
                if (isStillNeeded?.Invoke() == false)
                    return null;
            }
        }

        throw new InputException(new Problem("this folder is in use by another fleetsim; wait for it to end, or choose another", new Place(folder)));
    }

    /// <summary>EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION on Windows.</summary>
    private static bool IsHeld(IOException fault) => fault.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
