namespace Outbatch.Experiments;

/// <summary>
/// The SplitMix64 generator. <see cref="Random"/> does not promise the same numbers in the next release of .NET.
/// </summary>
internal sealed class SplitMix64(ulong state)
{
    public ulong Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A whole number, both ends included. For the paper's ranges, the remainder's bias is below 2⁻⁵⁶.</summary>
    public int Uniform((int Low, int High) range) => range.Low + (int)(Next() % (ulong)(range.High - range.Low + 1));
}
