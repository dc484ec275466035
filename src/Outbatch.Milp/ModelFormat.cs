namespace Outbatch.Milp;

/// <summary>A file format that MILP solvers read.</summary>
public enum ModelFormat
{
    /// <summary>CPLEX's LP format, which people can read too.</summary>
    Lp,

    /// <summary>Free MPS.</summary>
    Mps,
}
