namespace Outbatch.Experiments;

/// <summary>The sets of distributions in the paper's Table 1.</summary>
public enum DistributionSet
{
    /// <summary>In between the other two.</summary>
    S1 = 1,

    /// <summary>Short jobs and dear quotes: the least outsourcing.</summary>
    S2 = 2,

    /// <summary>Long jobs and quick quotes: the most outsourcing.</summary>
    S3 = 3,
}

/// <summary>
/// One of the paper's random problems, by the three values that decide it on every platform and in every release.
/// </summary>
/// <param name="Set">The distributions.</param>
/// <param name="Jobs">The number of jobs.</param>
/// <param name="Seed">Which problem of its class this is.</param>
public sealed record Instance(DistributionSet Set, int Jobs, int Seed)
{
    private const string Subcontractor = "subcontractor";

    /// <summary>Draws the problem.</summary>
    public Problem Generate()
    {
        var (p, q, c, alpha1, alpha2) = Set switch
        {
            DistributionSet.S1 => ((10, 100), (10, 100), (10, 100), (50, 250), (50, 250)),
            DistributionSet.S2 => ((10, 50), (10, 100), (10, 200), (50, 150), (50, 300)),
            DistributionSet.S3 => ((10, 200), (10, 50), (10, 100), (50, 250), (50, 150)),
            _ => throw new InvalidOperationException($"{Set} is not a set of Table 1."),
        };

        // The start and the order of the draws are published: changing either changes every saved study's problems.
        var random = new SplitMix64(((ulong)Seed << 32) | ((ulong)(uint)Jobs << 8) | (byte)Set);
        var subcontractor = new Subcontractor(Subcontractor, random.Uniform(alpha1), random.Uniform(alpha2));
        var jobs = new Job[Jobs];
        for (var index = 0; index < Jobs; index++)
        {
            jobs[index] = new Job($"J{index + 1}")
            {
                InHouseTime = random.Uniform(p),
                Quotes = [new(Subcontractor, random.Uniform(q), random.Uniform(c))],
            };
        }

        return new Problem(jobs, [subcontractor]);
    }

    /// <summary>The instance's name, such as <c>S1-10-3</c>.</summary>
    public override string ToString() => $"{Set}-{Jobs}-{Seed}";
}
