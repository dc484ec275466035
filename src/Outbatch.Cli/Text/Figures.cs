using System.Globalization;

namespace Outbatch.Cli.Text;

/// <summary>Numbers as people read them, the same in every culture.</summary>
internal static class Figures
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The exact value, with its thousands grouped.</summary>
    public static string Number(decimal value) => value.ToString("#,0.############################", Invariant);

    /// <summary>A format with just enough decimal places that the values' points line up and none is rounded.</summary>
    public static Func<decimal, string> Aligned(IEnumerable<decimal> values) => Fixed(Places(values));

    /// <summary>As <see cref="Aligned"/>, but never with one decimal place: money reads 12.50, not 12.5.</summary>
    public static Func<decimal, string> Money(params IEnumerable<decimal> values) =>
        Fixed(Places(values) is var places and not 1 ? places : 2);

    /// <summary>A count and its noun, such as <c>1 job</c> or <c>1,200 jobs</c>.</summary>
    public static string Count(int count, string one, string many) => $"{Number(count)} {(count == 1 ? one : many)}";

    /// <summary>A gap as a percentage. It is rounded up to two digits, so it never claims more than was proven.</summary>
    public static string Gap(double fraction)
    {
        var (percent, step) = ((decimal)fraction * 100, 1m);
        while (percent > 0 && percent < 10 * step && step > 1e-26m) step /= 10;
        return Number(Math.Ceiling(percent / step) * step) + "%";
    }

    /// <summary>A duration, in milliseconds below one second.</summary>
    public static string Duration(TimeSpan time) =>
        time.TotalSeconds < 1
            ? Math.Ceiling(time.TotalMilliseconds).ToString("0 ms", Invariant)
            : time.TotalSeconds.ToString("0.0 s", Invariant);

    private static Func<decimal, string> Fixed(int places) => value => value.ToString($"N{places}", Invariant);

    private static int Places(IEnumerable<decimal> values)
    {
        var places = 0;
        foreach (var value in values)
        {
            while (Math.Round(value, places) != value) places++;
        }

        return places;
    }
}
