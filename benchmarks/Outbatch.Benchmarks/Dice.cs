namespace Outbatch.Benchmarks;

/// <summary>Seeded random amounts.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random random = new(seed);

    public decimal Roll(long low, long high) => random.NextInt64(low, high + 1);

    public decimal Percent(int low, int high) => Roll(low, high) / 100;

    /// <summary>A whole number from 10·scale to 10^top·scale, with each order of magnitude as likely as the next.</summary>
    public decimal Spread(long scale, int top) => (long)(scale * Math.Pow(10, 1 + (random.NextDouble() * (top - 1))));
}
