using static Outbatch.Files.Measure;

namespace Outbatch.Files;

/// <summary>The rows of the Settings sheet.</summary>
internal static class Settings
{
    public static readonly Heading TimeValue =
        new("time_value", "timeValue", MoneyPerTime, "Enter what it costs when one job is done one time unit later.");

    public static readonly Heading TimeUnit =
        new("time_unit", "timeUnit", Text, "Enter hours, minutes or days: the unit of plain numbers.");

    public static readonly Heading LateCost =
        new("late_cost", "lateCost", MoneyPerTime, "Enter the late cost of jobs that have a due time and none of their own.");

    public static readonly Heading Start =
        new(
            "start",
            CalendarText.Start,
            Text,
            "Enter when the plan begins, such as 2027-01-04 08:00, to work with dates.",
            "startdate");

    public static readonly Heading WorkingHours =
        new("working_hours", CalendarText.Hours, Text, "Enter the shifts of a day, such as 08:00-12:00, 13:00-17:00.");

    public static readonly Heading WorkingDays =
        new("working_days", CalendarText.Days, Text, "Enter the days of work, such as mon-fri.");

    public static readonly Heading Holidays =
        new("holidays", CalendarText.Holidays, Text, "Enter the days off, such as 2027-01-01, 2027-01-06.", "holiday");

    public static readonly Heading DateOrder =
        new("date_order", "dateOrder", Text, "Enter dmy or mdy, if dates such as 03/04/2027 leave it open.");

    public static readonly Heading DecimalSeparator =
        new("decimal_separator", "decimalSeparator", Text, "Enter a point or a comma, if numbers such as 1,250 leave it open.");

    public static readonly Heading[] All =
    [
        TimeValue, TimeUnit, Headings.LogisticsTime, Headings.LogisticsCost, LateCost,
        Start, WorkingHours, WorkingDays, Holidays, DateOrder, DecimalSeparator,
    ];

    /// <summary>Those that may take several rows.</summary>
    public static readonly Heading[] Lists = [WorkingHours, WorkingDays, Holidays];

    /// <summary>The setting that a row names. In "working hours" the last word is no unit.</summary>
    public static Heading? Named(Title title) => Array.Find(All, setting =>
        setting.Key == Spelling.Key(title.Text) || setting.Key == title.Key || setting.Aliases.Contains(title.Key));
}
