using System.Globalization;
using System.Text;

namespace Outbatch.Cli.Text;

/// <summary>Keeps a user's text from acting on the terminal.</summary>
internal static class Harmless
{
    /// <summary>The text, with each character that could move the cursor or reorder the line spelled as in JSON.</summary>
    public static string Text(string text)
    {
        if (!text.Any(Acts)) return text;
        var shown = new StringBuilder();
        foreach (var character in text)
        {
            shown.Append(character switch
            {
                '\n' => @"\n",
                '\r' => @"\r",
                '\t' => @"\t",
                _ when Acts(character) => @"\u" + ((int)character).ToString("x4", CultureInfo.InvariantCulture),
                _ => character.ToString(),
            });
        }

        return shown.ToString();
    }

    // Beyond the control codes: the line and paragraph separators, and the overrides and isolates of writing direction.
    private static bool Acts(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
