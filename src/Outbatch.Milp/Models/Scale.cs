namespace Outbatch.Milp.Models;

/// <summary>Turns money into the whole numbers of a model.</summary>
/// <param name="Unit">The money that 1 stands for.</param>
internal readonly record struct Scale(decimal Unit)
{
    /// <summary>The problem's own unit, made ten times coarser until the largest amount is within a limit.</summary>
    public static Scale Fitting(Problem problem, decimal largestAmount, long limit)
    {
        var unit = problem.CostUnit;
        while (largestAmount / limit > unit) unit *= 10;
        return new(unit);
    }

    /// <summary>
    /// Exact in the problem's own unit, and rounded down in a coarser one. No plan costs more when an amount falls, so a bound
    /// on the rounded model is a bound on the problem.
    /// </summary>
    public long Of(decimal money) => (long)((money - (money % Unit)) / Unit);
}
