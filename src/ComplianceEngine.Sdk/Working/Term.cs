using System.Runtime.CompilerServices;

namespace ComplianceEngine.Sdk;

/// <summary>
/// A number that remembers how it was reached, so that a formula written once gives its value and its working.
/// It allocates only while working is being recorded. Whatever is computed from an unknown term is unknown, and so
/// is any infinite result, so that <see cref="Min"/> cannot hide a division by zero.
/// </summary>
public readonly struct Term
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    internal Term(double value, Expression? expression)
    {
        Value = double.IsFinite(value) ? value : double.NaN;
        Expression = expression;
    }

    /// <summary>Gives a term a name.</summary>
    [MethodImpl(Inline)]
    internal Term(Term term, string symbol, Unit unit, Expression? expression)
    {
        Value = term.Value;
        Symbol = symbol;
        Unit = unit;
        Expression = expression;
    }

    /// <summary>The value of a missing input.</summary>
    public static Term Unknown => double.NaN;

    /// <summary>The number; NaN if unknown.</summary>
    public double Value { get; }

    /// <summary>Whether the term has a finite value.</summary>
    public bool IsKnown => !double.IsNaN(Value);

    /// <summary>The unit that an input or a step was given. Arithmetic does not carry it.</summary>
    public Unit Unit { get; }

    internal Expression? Expression { get; }

    internal string? Symbol { get; }

    /// <summary>A constant, which prints as its digits.</summary>
    [MethodImpl(Inline)]
    public static implicit operator Term(double value) => new(value, null);

    /// <summary>The sum.</summary>
    [MethodImpl(Inline)]
    public static Term operator +(Term left, Term right) => left.Expression is null && left.Value == 0
        ? new Term(right.Value, right.Expression)
        : Apply("+", left.Value + right.Value, left, right);

    /// <summary>The difference.</summary>
    [MethodImpl(Inline)]
    public static Term operator -(Term left, Term right) => Apply("-", left.Value - right.Value, left, right);

    /// <summary>The product.</summary>
    [MethodImpl(Inline)]
    public static Term operator *(Term left, Term right) => Apply("*", left.Value * right.Value, left, right);

    /// <summary>The quotient.</summary>
    [MethodImpl(Inline)]
    public static Term operator /(Term left, Term right) => Apply("/", left.Value / right.Value, left, right);

    /// <summary>The negative.</summary>
    [MethodImpl(Inline)]
    public static Term operator -(Term operand) => Apply("-", -operand.Value, operand);

    /// <summary>False if either is unknown.</summary>
    [MethodImpl(Inline)]
    public static bool operator <(Term left, Term right) => left.Value < right.Value && !AreEqual(left, right);

    /// <summary>False if either is unknown.</summary>
    [MethodImpl(Inline)]
    public static bool operator >(Term left, Term right) => right < left;

    /// <summary>False if either is unknown.</summary>
    [MethodImpl(Inline)]
    public static bool operator <=(Term left, Term right) => left.Value < right.Value || AreEqual(left, right);

    /// <summary>False if either is unknown.</summary>
    [MethodImpl(Inline)]
    public static bool operator >=(Term left, Term right) => right <= left;

    /// <summary>The power.</summary>
    [MethodImpl(Inline)]
    public static Term Pow(Term x, Term power) => Apply("^", Power(x.Value, power.Value), x, power);

    /// <summary>The lesser.</summary>
    [MethodImpl(Inline)]
    public static Term Min(Term a, Term b) => Apply("min", Math.Min(a.Value, b.Value), a, b);

    /// <summary>The greater.</summary>
    [MethodImpl(Inline)]
    public static Term Max(Term a, Term b) => Apply("max", Math.Max(a.Value, b.Value), a, b);

    /// <summary>The square root.</summary>
    [MethodImpl(Inline)]
    public static Term Sqrt(Term x) => Apply("sqrt", Math.Sqrt(x.Value), x);

    /// <summary>The cube root.</summary>
    public static Term Cbrt(Term x) => Apply("cbrt", Math.Cbrt(x.Value), x);

    /// <summary>The magnitude.</summary>
    [MethodImpl(Inline)]
    public static Term Abs(Term x) => Apply("abs", Math.Abs(x.Value), x);

    /// <summary>e to the power.</summary>
    public static Term Exp(Term x) => Apply("exp", Math.Exp(x.Value), x);

    /// <summary>The natural logarithm.</summary>
    public static Term Ln(Term x) => Apply("ln", Math.Log(x.Value), x);

    /// <summary>The sine of an angle in radians.</summary>
    public static Term Sin(Term x) => Apply("sin", Math.Sin(x.Value), x);

    /// <summary>The cosine of an angle in radians.</summary>
    public static Term Cos(Term x) => Apply("cos", Math.Cos(x.Value), x);

    /// <summary>The tangent of an angle in radians.</summary>
    public static Term Tan(Term x) => Apply("tan", Math.Tan(x.Value), x);

    /// <summary>An angle in degrees, as radians.</summary>
    public static Term Radians(Term degrees) => degrees * Math.PI / 180;

    /// <summary>The straight line through (x0, y0) and (x1, y1), at x.</summary>
    public static Term Interpolate(Term x, Term x0, Term y0, Term x1, Term y1) => y0 + (y1 - y0) * (x - x0) / (x1 - x0);

    /// <summary>The value to five significant digits, for messages.</summary>
    public override string ToString() => Figures.Round(Value, Figures.Digits);

    /// <summary>Equal but for binary round-off, so that 1.1 × 200 meets a limit of 220.</summary>
    [MethodImpl(Inline)]
    internal static bool AreEqual(Term a, Term b) =>
        Math.Abs(a.Value - b.Value) <= 1e-13 * Math.Max(Math.Abs(a.Value), Math.Abs(b.Value));

    /// <summary>Squares and cubes are most of all powers, and multiplying is ten times as quick.</summary>
    [MethodImpl(Inline)]
    private static double Power(double x, double power) => power switch
    {
        2 => x * x,
        3 => x * x * x,
        _ => double.IsNaN(x + power) ? double.NaN : Math.Pow(x, power),
    };

    [MethodImpl(Inline)]
    private static Term Apply(string name, double value, Term x) =>
        new(value, x.Expression is null ? null : Record(name, x.Expression));

    [MethodImpl(Inline)]
    private static Term Apply(string name, double value, Term a, Term b) => new(
        value,
        a.Expression is null && b.Expression is null
            ? null
            : Record(name, a.Expression, a.Value, b.Expression, b.Value));

    // Recording is kept out of line and is handed no whole terms, which keeps every formula's own code small.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Expression.Operation Record(string name, Expression operand) => new(name, operand, null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Expression.Operation Record(
        string name, Expression? first, double a, Expression? second, double b) =>
        new(name, first ?? new Expression.Constant(a), second ?? new Expression.Constant(b));
}
