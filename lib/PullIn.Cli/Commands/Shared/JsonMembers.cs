using System.Collections;
using System.Text.Json;

namespace PullIn.Cli;

/// <summary>
/// Writes the members of a JSON object, one call to a member. Reports are spelled out like this because a serializer
/// works by reflection, which would double the tool's start-up time.
/// </summary>
internal static class JsonMembers
{
    /// <summary>
    /// Writes <c>"key": value</c>, where the value is a number, a truth value, a string, a covariance, null, or a
    /// sequence of these. JSON has no infinity and no NaN, so they become null.
    /// </summary>
    public static void Member(this Utf8JsonWriter json, string key, object? value)
    {
        json.WritePropertyName(key);
        WriteValue(json, value);
    }

    /// <summary>Writes <c>"key": { … }</c>, with whatever <paramref name="members"/> writes inside.</summary>
    public static void Object(this Utf8JsonWriter json, string key, Action members)
    {
        json.WriteStartObject(key);
        members();
        json.WriteEndObject();
    }

    /// <summary>
    /// Writes <c>"key": [{ … }, { … }]</c>, an object for each item, with whatever <paramref name="members"/> writes
    /// for that item inside.
    /// </summary>
    public static void Array<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null or double.NaN or double.PositiveInfinity or double.NegativeInfinity:
                json.WriteNullValue();
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case long integer:
                json.WriteNumberValue(integer);
                break;
            case int integer:
                json.WriteNumberValue(integer);
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case Covariance covariance:
                WriteValues(json, covariance.ToMatrix().ToRowArrays());
                break;
            case IEnumerable values:
                WriteValues(json, values);
                break;
            default:
                throw new ArgumentException($"No JSON form for {value.GetType()}.", nameof(value));
        }
    }

    private static void WriteValues(Utf8JsonWriter json, IEnumerable values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            WriteValue(json, value);
        }

        json.WriteEndArray();
    }
}
