using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace FleetSim.Engine.Kernel;

internal static class Cache
{
    /// <summary>A hint to the processor. It reads nothing, so it is harmless if the collector has moved the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T value)
        where T : unmanaged
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref value));
    }
}
