using OxyPlot;

namespace FleetSim.Files.Reports.Charts;

/// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
internal static class Palette
{
    public static OxyColor Blue => OxyColor.FromUInt32(0xff0072b2);

    public static OxyColor Red => OxyColor.FromUInt32(0xffd55e00);

    public static OxyColor Green => OxyColor.FromUInt32(0xff009e73);

    public static OxyColor Orange => OxyColor.FromUInt32(0xffe69f00);

    public static OxyColor Sky => OxyColor.FromUInt32(0xff56b4e9);

    public static OxyColor Ink => OxyColor.FromUInt32(0xff1c2733);

    public static OxyColor Grey => OxyColor.FromUInt32(0xff566472);

    public static OxyColor Grid => OxyColor.FromUInt32(0xffe4e8ec);

    public static IReadOnlyList<OxyColor> Series { get; } = [Blue, Red, Green, OxyColor.FromUInt32(0xffcc79a7), Orange, Sky];

    /// <summary>From light at 0 to dark at 1 in one hue, so that the order survives a grey print too.</summary>
    public static OxyColor Shade(double depth) =>
        depth < 0.6
            ? OxyColor.Interpolate(OxyColor.FromUInt32(0xffeaf3fa), OxyColor.FromUInt32(0xff3d97cb), depth / 0.6)
            : OxyColor.Interpolate(OxyColor.FromUInt32(0xff3d97cb), OxyColor.FromUInt32(0xff06355a), (depth - 0.6) / 0.4);

    public static OxyColor Faint(this OxyColor colour) => OxyColor.FromAColor(48, colour);

    public static OxyColor Pale(this OxyColor colour) => OxyColor.FromAColor(130, colour);
}
