namespace Outbatch.Files;

/// <summary>What a column's cells measure.</summary>
internal enum Measure
{
    Text,
    Count,
    Time,
    Money,
    MoneyPerTime,
}

/// <summary>A column that a table of jobs may have.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Field">The field that the core's faults name.</param>
/// <param name="Measure">What its cells measure.</param>
/// <param name="Fix">What to do about a cell that cannot be read.</param>
/// <param name="Aliases">Keys of other headers that serve when no column has the name itself.</param>
internal sealed record Heading(string Name, string Field, Measure Measure, string Fix, params string[] Aliases)
{
    public static readonly Heading Job = new("job", "id", Measure.Text, "", "id", "jobid", "jobname", "jobno", "part", "name");

    public static readonly Heading InHouseTime =
        new("in_house_time", "inHouseTime", Measure.Time, "Enter a time, or leave it empty if the job must go out.", "p");

    public static readonly Heading OutsourceTime = new(
        "outsource_time", "time", Measure.Time, "Enter the quoted time, or leave time and cost empty if the job must stay.", "q", "outsourcingtime");

    public static readonly Heading OutsourceCost = new(
        "outsource_cost", "cost", Measure.Money, "Enter the quoted price, or leave time and cost empty if the job must stay.", "c", "outsourcingcost");

    public static readonly Heading InHouseCost = new("in_house_cost", "inHouseCost", Measure.Money, "Enter a cost, or leave it empty for 0.");
    public static readonly Heading Pin = new("pin", "pin", Measure.Text, "");
    public static readonly Heading Weight = new("weight", "weight", Measure.Count, "Enter a weight, or leave it empty for 1.");
    public static readonly Heading Due = new("due", "due", Measure.Time, "Dates are not supported: enter the time from now, or leave it empty.");
    public static readonly Heading LateCost = new("late_cost", "lateCost", Measure.MoneyPerTime, "Enter a cost, or leave it empty for 0.");

    public static readonly Heading[] Required = [InHouseTime, OutsourceTime, OutsourceCost];
    public static readonly Heading[] All = [Job, .. Required, InHouseCost, Pin, Weight, Due, LateCost];

    public string Key { get; } = Spelling.Key(Name);
}
