using System.Text.Json;

namespace PullIn.Formats;

/// <summary>A key of a JSON object, as it was spelled, with its value.</summary>
internal sealed record JsonMember(string Name, JsonElement Value);
