namespace PullIn.Gnss;

/// <summary>
/// One thing that a scenario can say, as files and the command line see it: a name, and a value written as text.
/// Code that knows which setting it wants uses the typed properties of <see cref="Scenario"/> instead.
/// </summary>
/// <param name="name">The name in scenario files and after <c>--set</c>.</param>
/// <param name="unit">What its values are measured in, or nothing.</param>
internal abstract class Setting(string name, string unit)
{
    public string Name { get; } = name;

    public string Unit { get; } = unit;

    /// <summary>The scenario with this setting changed to what the text spells.</summary>
    /// <exception cref="InvalidInputException">The text spells no value that this setting can have.</exception>
    public abstract Scenario Change(Scenario scenario, string text);

    /// <summary>This setting's value in a scenario, in its standard spelling.</summary>
    public abstract string TextIn(Scenario scenario);

    /// <summary>
    /// This setting's value in a scenario, as a table or a chart wants it: a double, a time, or else text.
    /// </summary>
    public virtual object PlainValueIn(Scenario scenario) => TextIn(scenario);
}

/// <summary>A setting with the type of its values. Each kind says how to check, read and write one.</summary>
/// <param name="name">The name in scenario files and after <c>--set</c>.</param>
/// <param name="unit">What its values are measured in, or nothing.</param>
/// <param name="initial">Its value in a scenario that does not give it.</param>
internal abstract class Setting<T>(string name, string unit, T initial) : Setting(name, unit)
    where T : notnull
{
    public T Default { get; } = initial;

    /// <summary>The value in its standard form, which is the one that a scenario keeps.</summary>
    /// <exception cref="InvalidInputException">This setting cannot have that value.</exception>
    public abstract T Validated(T value);

    public override Scenario Change(Scenario scenario, string text) => scenario.WithValue(this, Parse(text));

    public override string TextIn(Scenario scenario) => Format(scenario.Get(this));

    /// <summary>The value that the text spells.</summary>
    /// <exception cref="InvalidInputException">It spells none.</exception>
    public abstract T Parse(string text);

    /// <summary>The text that <see cref="Parse"/> reads back as this value.</summary>
    protected abstract string Format(T value);
}
