using System.Reflection;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Components;

/// <summary>A property marked [Parameter]: the one declaration behind binding, checks, descriptions and the schema.</summary>
internal sealed class Parameter
{
    /// <summary>This list must not grow: a released plugin may have a parameter of any other name.</summary>
    private static readonly string[] ReservedNames = ["use", "sweep", "expression", "command"];

    private Parameter(PropertyInfo property, object? initial, bool mayVary)
    {
        Property = property;
        Declared = property.GetCustomAttribute<ParameterAttribute>()!;
        Name = Names.Kebab(property.Name);
        Type = WithoutNullable(property.PropertyType);
        ComponentKind = KindOf(Type);
        Default = Declared.Required || ComponentKind is not null ? null : YamlWriter.Value(initial);
        Schedulable = mayVary && !Declared.Constant && (Type == typeof(double) || Type == typeof(int));
    }

    public PropertyInfo Property { get; }

    public ParameterAttribute Declared { get; }

    public string Name { get; }

    public Type Type { get; }

    /// <summary>For a parameter that is a component or a list of them, their kind.</summary>
    public Kind? ComponentKind { get; }

    public Node? Default { get; }

    /// <summary>Whether a study could give the default itself. One such as 0 or NaN may stand for "not set".</summary>
    public bool DefaultIsValid
    {
        get
        {
            var values = new ValueReader(new Diagnostics());
            return Default is not null && Read(Default, values) is not null && values.Diagnostics.Count == 0;
        }
    }

    public bool Schedulable { get; }

    public static Parameter[] Of(Type type, Func<object> create, bool mayVary)
    {
        PropertyInfo[] properties = Array.FindAll(type.GetProperties(), property => property.IsDefined(typeof(ParameterAttribute)));
        object?[] initial = new object?[properties.Length];
        try
        {
            object? sample = properties.Length > 0 ? create() : null;
            initial = Array.ConvertAll(properties, property => property.GetValue(sample));
        }
        catch (Exception)
        {
            // A constructor that throws fails its runs, with its file and line. Here it only hides the defaults.
        }

        return [.. properties.Select((property, i) => new Parameter(property, initial[i], mayVary))];
    }

    /// <summary>Why a type's parameters cannot be bound, or null.</summary>
    public static string? FindFault(Type type)
    {
        const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        foreach (PropertyInfo property in type.GetProperties(Any))
        {
            if (property.IsDefined(typeof(ParameterAttribute)) && FindFault(property) is { } fault)
            {
                return $"its parameter {property.Name} {fault}";
            }
        }

        return null;
    }

    public static PropertyInfo[] ThatHoldComponents(Type type) =>
        Array.FindAll(
            type.GetProperties(),
            property => KindOf(property.PropertyType) is not null && property.IsDefined(typeof(ParameterAttribute))
        );

    public static string[] Choices(Type enumType) => Array.ConvertAll(Enum.GetNames(enumType), Names.Kebab);

    /// <summary>The member that one of <see cref="Choices"/> stands for.</summary>
    public static object? Member(Type enumType, string? choice) =>
        choice is null ? null : Enum.Parse(enumType, Enum.GetNames(enumType)[Array.IndexOf(Choices(enumType), choice)]);

    public static Type ItemOf(Type type) => type.IsSZArray ? type.GetElementType()! : type;

    public static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public bool IsDefault(Node value) => Default is not null && YamlWriter.Flow(value) == YamlWriter.Flow(Default);

    /// <summary>Reads a plain value: not a schedule or a component.</summary>
    public object? Read(Node node, ValueReader values) => Read(node, Type, values);

    private static string? FindFault(PropertyInfo property)
    {
        if (property is not { GetMethod: { IsPublic: true, IsStatic: false }, SetMethod: not null })
        {
            return "must be public and not static, with get and set";
        }

        if (!IsPlain(property.PropertyType) && KindOf(property.PropertyType) is null)
        {
            return "must be a double, int, bool, string, enum, a component's interface or a class with parameters, or an array of these";
        }

        if (KindOf(property.PropertyType) == Kind.Group && FindFault(ItemOf(property.PropertyType)) is { } inner)
        {
            return $"is a class of which {inner}";
        }

        return ReservedNames.Contains(Names.Kebab(property.Name)) ? "has a name that study files reserve; rename it" : null;
    }

    private static bool IsPlain(Type type)
    {
        type = WithoutNullable(type);
        if (type.IsSZArray)
        {
            return IsPlain(type.GetElementType()!);
        }

        return type == typeof(double) || type == typeof(int) || type == typeof(bool) || type == typeof(string) || type.IsEnum;
    }

    /// <summary>A function is left out: nothing would prepare or dispose of one that is a parameter.</summary>
    private static Kind? KindOf(Type type)
    {
        Type item = ItemOf(type);
        if (item.IsInterface)
        {
            return Array.Find(Kind.All, kind => kind != Kind.Function && kind.Interface.IsAssignableFrom(item));
        }

        return IsGroup(item) ? Kind.Group : null;
    }

    /// <summary>A group holds no other, so that reading one always ends.</summary>
    private static bool IsGroup(Type type)
    {
        if (!type.IsClass || type.IsAbstract || typeof(IComponent).IsAssignableFrom(type) || typeof(IFunction).IsAssignableFrom(type))
        {
            return false;
        }

        PropertyInfo[] keys = Array.FindAll(type.GetProperties(), property => property.IsDefined(typeof(ParameterAttribute)));
        bool isFlat = Array.TrueForAll(keys, key => IsPlain(key.PropertyType) || ItemOf(key.PropertyType).IsInterface);
        return keys.Length > 0 && isFlat && type.GetConstructor(Type.EmptyTypes) is not null;
    }

    private object? Read(Node node, Type type, ValueReader values)
    {
        if (type.GetElementType() is { } element)
        {
            List<Node> items = ValueReader.Items(node);
            var array = Array.CreateInstance(element, items.Count);
            for (int i = 0; i < items.Count; i++)
            {
                array.SetValue(Read(items[i], WithoutNullable(element), values), i);
            }

            return array;
        }

        if (type.IsEnum)
        {
            return Member(type, values.Choice(node, Name, Choices(type)));
        }

        if (type == typeof(int))
        {
            long min = (long)Math.Max(Math.Ceiling(Declared.Min), int.MinValue);
            long max = (long)Math.Min(Declared.Max, int.MaxValue);
            return (int?)values.Whole(node, Name, min, max);
        }

        if (type == typeof(double) && Schedulable && node is ScalarNode formula && formula.Text.Contains("progress", StringComparison.Ordinal))
        {
            values.Diagnostics.Add(node.At, $"For a formula, write {Name}: {{expression: {YamlWriter.Flow(YamlWriter.Text(formula.Text))}}}.");
            return null;
        }

        if (type == typeof(double))
        {
            return values.Number(node, Name, Declared.Min, Declared.Max);
        }

        return type == typeof(bool) ? values.Flag(node, Name) : values.Text(node, Name, mayBeBlank: true);
    }
}
