using System.Text.Json;
using System.Text.Json.Serialization;

namespace Outbatch.Web;

/// <summary>
/// A cell as the page has it: typed text is a string, and what a workbook stored is <c>{ "number": "1.125" }</c> or a date.
/// </summary>
internal sealed class CellConverter : JsonConverter<Cell>
{
    public override Cell Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject) return reader.GetString();
        var stored = JsonSerializer.Deserialize<Stored>(ref reader, options)!;
        return stored.Number is null ? new(stored.Date, CellKind.Date) : new(stored.Number, CellKind.Number);
    }

    public override void Write(Utf8JsonWriter writer, Cell value, JsonSerializerOptions options)
    {
        if (value.Kind == CellKind.Text)
        {
            writer.WriteStringValue(value.Text);
        }
        else
        {
            JsonSerializer.Serialize(
                writer, value.Kind == CellKind.Number ? new Stored(value.Text) : new(Date: value.Text), options);
        }
    }

    private sealed record Stored(string? Number = null, string? Date = null);
}
