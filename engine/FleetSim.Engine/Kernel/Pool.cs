using System.Runtime.CompilerServices;

namespace FleetSim.Engine.Kernel;

/// <summary>Values behind integer handles, which are reused. Adding may move them, so a reference must not be held across it.</summary>
internal sealed class Pool<T>
    where T : struct
{
    private T[] items = new T[16];
    private int[] free = new int[16];
    private int freeCount;
    private int used;

    public ref T this[int handle] => ref items[handle];

    public void Clear() => (freeCount, used) = (0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(T item)
    {
        var handle = freeCount > 0 ? free[--freeCount] : Unused();
        items[handle] = item;
        return handle;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Remove(int handle)
    {
        free[freeCount++] = handle;
        return items[handle];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Unused()
    {
        if (used == items.Length)
        {
            Array.Resize(ref items, 2 * used);
            Array.Resize(ref free, 2 * used);
        }

        return used++;
    }
}
