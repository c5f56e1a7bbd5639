using FleetSim.Engine.Distributions;
using MathNet.Numerics;

namespace FleetSim.Engine.Analytic;

/// <summary>The chance that something works and the chance that it does not, held apart so that the smaller keeps its digits.</summary>
internal readonly record struct Chance(double Works, double Fails)
{
    public static Chance Certain => new(1, 0);

    public static Chance OfFailing(double fails) => new(1 - fails, fails);

    /// <summary>That both work, if they are independent.</summary>
    public Chance And(Chance other) => new(Works * other.Works, Fails + (Works * other.Fails));

    /// <summary>That at least <paramref name="need"/> of <paramref name="count"/> such things work, if they are independent.</summary>
    public Chance AtLeast(int need, int count)
    {
        if (need <= 0)
            return Certain;
        if (count == 1)
            return this;
        if (need == count)
        {
            var log = count * (Fails < 0.5 ? SpecialFunctions.Log1p(-Fails) : Math.Log(Works));
            return new(Math.Exp(log), -Elementary.Expm1(log));
        }

        // The binomial tails are incomplete beta functions. Only the smaller is computed.
        var tooMany = count - need + 1;
        if (Fails * (count + 1.0) < tooMany)
            return OfFailing(SpecialFunctions.BetaRegularized(tooMany, need, Fails));
        var works = SpecialFunctions.BetaRegularized(need, tooMany, Works);
        return new(works, 1 - works);
    }
}
