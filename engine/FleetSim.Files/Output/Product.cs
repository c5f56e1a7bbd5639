using System.Reflection;

namespace FleetSim.Files.Output;

internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
