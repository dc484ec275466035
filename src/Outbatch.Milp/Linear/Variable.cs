namespace Outbatch.Milp.Linear;

/// <summary>An unknown of a model.</summary>
internal sealed class Variable(int column, string name, long lower, long upper, bool isInteger) : Expression([new(column, 1)], 0)
{
    public int Column { get; } = column;

    public string Name { get; } = name;

    public long Lower { get; } = lower;

    /// <summary>
    /// An integer variable's upper bound. A real one has no such bound, but some optimum gives it a whole value no larger than
    /// this, which is what a solver of integers needs to know.
    /// </summary>
    public long Upper { get; } = upper;

    public bool IsInteger { get; } = isInteger;

    /// <summary>The upper bound for a solver that has real variables.</summary>
    public double UpperOrInfinity => IsInteger ? Upper : double.PositiveInfinity;

    /// <summary>Whether a solver's values set this binary variable, give or take the solver's tolerance.</summary>
    public bool IsSetIn(double[] values) => values[Column] > 0.5;
}
