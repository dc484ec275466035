using static System.FormattableString;

namespace Outbatch.Benchmarks;

/// <summary>Prints Markdown tables, a row at a time.</summary>
internal static class Table
{
    public static void Head(params string[] titles)
    {
        Row(titles);
        Row(["---", .. titles.Skip(1).Select(_ => "---:")]);
    }

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Count(double count) => Invariant($"{count:N0}");

    public static string Time(double seconds) => seconds < 0.1 ? $"{TwoDigits(1000 * seconds)} ms" : $"{TwoDigits(seconds)} s";

    public static string Gap(double gap) => gap is > 0 and < 1e-4 ? Invariant($"{gap:0e0}") : $"{TwoDigits(100 * gap)}%";

    private static string TwoDigits(double value) =>
        Invariant($"{double.Parse(Invariant($"{value:G2}"), provider: null):0.####}");
}
