using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace PullIn.Cli;

/// <summary>
/// The values that <c>--set</c> can give a notebook: numbers, truth values, text, and arrays of those.
/// </summary>
internal static class ParameterValue
{
    /// <summary>Whether a variable of this type can be set. Of arrays, only a plain <c>T[]</c> (SZArray) can.</summary>
    public static bool IsSupported(Type type)
    {
        var entryType = type.IsSZArray ? type.GetElementType()! : type;
        return DescribeSingle(entryType) is not null;
    }

    /// <summary>What a user must type for a value of this type, such as "a whole number".</summary>
    public static string? Describe(Type type)
    {
        if (type.IsSZArray)
        {
            return $"a list with commas, each entry {DescribeSingle(type.GetElementType()!)}";
        }

        return DescribeSingle(type);
    }

    /// <summary>The value that the text spells, or null if it spells none of this type.</summary>
    public static object? Parse(string text, Type type) =>
        type.IsSZArray ? ParseArray(text, type) : ParseSingle(text, type);

    /// <summary>The value as C# source, such as <c>[1.5, 2d]</c>, or a quoted and escaped string.</summary>
    public static string Literal(object value)
    {
        if (value is Array array)
        {
            var entries = array.Cast<object>().Select(Literal);
            return $"[{string.Join(", ", entries)}]";
        }

        if (value is double number)
        {
            // Without its suffix, a whole number would be compiled as an integer.
            var digits = number.ToString("R", CultureInfo.InvariantCulture);
            return double.IsInteger(number) ? digits + "d" : digits;
        }

        return SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)!;
    }

    /// <summary>Reads entries with commas between them, and with or without square brackets around them.</summary>
    private static Array? ParseArray(string text, Type arrayType)
    {
        var list = text.Trim() is ['[', .. var inner, ']'] ? inner : text;
        var entries = string.IsNullOrWhiteSpace(list) ? [] : list.Split(',', StringSplitOptions.TrimEntries);

        var array = Array.CreateInstanceFromArrayType(arrayType, entries.Length);
        for (var i = 0; i < entries.Length; i++)
        {
            var value = Parse(entries[i], arrayType.GetElementType()!);
            if (value is null)
            {
                return null;
            }

            array.SetValue(value, i);
        }

        return array;
    }

    private static object? ParseSingle(string text, Type type)
    {
        // Whole numbers may be written as 1e6. Thousands separators are refused: 1,5 must not become 15.
        const NumberStyles Style = NumberStyles.Float;
        var culture = CultureInfo.InvariantCulture;

        switch (Type.GetTypeCode(WithoutNullable(type)))
        {
            case TypeCode.String:
                return text;
            case TypeCode.Boolean:
                return bool.TryParse(text, out var truth) ? truth : null;
            case TypeCode.Int32:
                return int.TryParse(text, Style, culture, out var whole) ? whole : null;
            case TypeCode.Int64:
                return long.TryParse(text, Style, culture, out var longWhole) ? longWhole : null;
            case TypeCode.Double:
                var isNumber = double.TryParse(text, Style, culture, out var number);
                return isNumber && double.IsFinite(number) ? number : null;
            default:
                return null;
        }
    }

    /// <summary>Describes a type that is no array. The result is null if the type is not supported.</summary>
    private static string? DescribeSingle(Type type)
    {
        // An enum has the type code of a whole number, but is not one to the user.
        var plainType = WithoutNullable(type);
        if (plainType.IsEnum)
        {
            return null;
        }

        return Type.GetTypeCode(plainType) switch
        {
            TypeCode.String => "text",
            TypeCode.Boolean => "true or false",
            TypeCode.Int32 or TypeCode.Int64 => "a whole number",
            TypeCode.Double => "a number",
            _ => null,
        };
    }

    private static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;
}
