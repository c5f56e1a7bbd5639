using System.Text;

namespace FleetSim.Validation.Tables;

/// <summary>A folder for a test's tables and scenarios.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("fleetsim-");

    public string In(params string[] names) => Path.Combine([root.FullName, .. names]);

    /// <returns>The file's full path.</returns>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        File.WriteAllBytes(In(name), content);
        return In(name);
    }

    public void Dispose() => root.Delete(recursive: true);
}
