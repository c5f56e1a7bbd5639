using System.Globalization;
using FleetSim.Engine.Distributions;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>A field's value, within the bounds of its shape; null if it is absent or wrong.</summary>
internal static class FieldValues
{
    /// <summary>A number, or a duration in the scenario's time unit.</summary>
    public static double? Number(this Field field) => field.Number(field.Shape.As<NumberShape>()!);

    /// <summary>A number whose bounds depend on other keys.</summary>
    public static double? Number(this Field field, NumberShape shape)
    {
        if (Word(field) is not { } text)
            return null;
        if (Numbers.Parse(text, shape.IsDuration ? field.Context.TimeUnit : null) is not { } value)
            field.Fail(Numbers.Explain(text, shape, field.Shape is NumberShape ? shape : field.Shape));
        else if (shape.IsWhole && Numbers.LooksGrouped(text))
            field.Fail($"is {text}, which may be {text[..^4]} or {text[..^4]}000; write the one that you mean");
        else if (Numbers.BrokenBound(value, shape) is { } bound)
            field.Fail($"must be {bound}, not {Characters.Show(text)}");
        else
            return value;
        return null;
    }

    public static int? Integer(this Field field) => (int?)field.Number();

    /// <summary>A whole number with all its digits, which a double would round.</summary>
    public static long? LongInteger(this Field field)
    {
        if (field.Number() is not { } value)
            return null;
        if (decimal.TryParse(Word(field), NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) && exact is >= long.MinValue and <= long.MaxValue)
            return (long)exact;
        field.Fail($"must fit in 64 bits, unlike {Numbers.Show(value)}");
        return null;
    }

    /// <summary>A text, or one of the shape's choices.</summary>
    public static string? Text(this Field field)
    {
        var choices = field.Shape.As<TextShape>()!.Choices;
        var text = Word(field);
        if (text is null || choices.Count == 0 || choices.Contains(text))
            return text;
        field.Fail($"cannot be {Characters.Quote(text)}; {Advice.On(text, choices)}");
        return null;
    }

    public static bool? Flag(this Field field)
    {
        var word = Word(field)?.ToUpperInvariant();
        if (word is "TRUE" or "YES" or "FALSE" or "NO")
            return word is "TRUE" or "YES";
        if (word is not null)
            field.FailShape();
        return null;
    }

    /// <summary>A duration or a distribution.</summary>
    public static Distribution? Time(this Field field) => field.IfSound(TimeReader.Read);

    private static string? Word(Field field)
    {
        if (field.Node is not (null or Scalar))
            field.FailShape();
        return (field.Node as Scalar)?.Text;
    }
}
