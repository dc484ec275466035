using Outbatch.Files;
using static Outbatch.Tests.Files.Reading;

namespace Outbatch.Tests.Files;

public class DateTests
{
    // From Monday 1 March, eight hours on each weekday.
    private static readonly ReadOptions March =
        Logistics with { Start = "2027-03-01T08:00", WorkingHours = "8:00-12:00,13-17", WorkingDays = "mon-fri", LateCost = 1 };

    [Theory]
    [InlineData("2027-03-04", 32)]
    [InlineData("2027/3/4", 32)]
    [InlineData("04.03.2027", 32)]
    [InlineData("4 Mar 2027", 32)]
    [InlineData("4-Mar-27", 32)]
    [InlineData("Thursday, March 4th, 2027", 32)]
    [InlineData("03/03/2027", 24)]
    [InlineData("15/03/2027", 88)]
    [InlineData("3/15/27 2:30 PM", 85.5)]
    [InlineData("2027-03-04T10:00", 26)]
    [InlineData("2027-03-04 22:15:00", 32)]
    [InlineData("2027-03-07", 40)]
    [InlineData("2027-02-25", -8)]
    [InlineData("12.5", 12.5)]
    [InlineData("2 days", 16)]
    public void Due_date_becomes_working_time(string cell, decimal hours) => Assert.Equal(hours, Dues(March, cell).Single());

    [Fact]
    public void Column_or_option_settles_the_order_of_day_and_month()
    {
        Assert.Equal([32, 88], Dues(March, "04/03/2027", "15/03/2027"));
        Assert.Equal([32, 88], Dues(March, "03/04/2027", "03/15/2027"));
        Assert.Equal([32], Dues(March with { IsDayFirst = false }, "03/04/2027"));
    }

    [Theory]
    [InlineData("03/04/2027", "could be 3 April or 4 March, and no other date settles it. Give --date-order")]
    [InlineData("15/03/2027|16/03/2027|03/17/2027", "row 4, job \"J2\", due: \"03/17/2027\" does not fit the order")]
    [InlineData("2027-02-30", "cannot be read as a date")]
    [InlineData("2027-03-04T10:00Z", "cannot be read as a date")]
    [InlineData("46450", "may be a date that lost its format")]
    [InlineData("10:00", "is a time of day without a date")]
    public void Date_that_is_not_clear_is_refused(string cells, string expected) =>
        Assert.Contains(expected, Assert.Single(Faults(() => Table(March, cells.Split('|')))));

    [Theory]
    [InlineData("soon", null, null, "--start: \"soon\" cannot be read")]
    [InlineData(null, "8-16", null, "A calendar needs a start")]
    [InlineData("2027-03-01", "late", null, "--working-hours: \"late\" is not a shift")]
    [InlineData("2027-03-01", "22:00-06:00", null, "--working-hours: A shift must end after it begins")]
    [InlineData("2027-03-01", null, "mon,funday", "--working-days: \"funday\" is not a day")]
    public void Calendar_that_cannot_be_read_is_refused(
        string? start, string? hours, string? days, string expected) => Assert.Contains(
        expected,
        Assert.Single(Faults(() => Table(Logistics with { Start = start, WorkingHours = hours, WorkingDays = days }, "1"))));

    [Fact]
    public void Calendar_in_json_may_follow_the_jobs_and_an_option_overrides_one_field()
    {
        const string Text = """
            { "timeUnit": "days", "jobs": [{ "id": "a", "inHouseTime": 1, "due": "2027-01-11", "lateCost": 2 }],
              "machines": [{ "id": "M", "availableAt": "2027-01-05" }],
              "calendar": { "start": "2027-01-04T08:00", "workingHours": ["08:00-12:00"], "workingDays": ["mon", "tue", "wed"],
                            "holidays": ["2027-01-06"] } }
            """;

        Assert.Equal((3, 1), (Json(Text).Problem.Jobs[0].Due, Json(Text).Problem.Machines[0].AvailableAt));
        Assert.Equal(4, Json(Text, new() { Holidays = "" }).Problem.Jobs[0].Due);
    }

    [Fact]
    public void Due_time_without_a_late_cost_gets_a_notice_or_the_option()
    {
        const string Text = "job,p,q,c,due,late_cost\na,1,,,5,\nb,1,,,5,0\nc,1,,,,\nd,1,,,5,3\n";

        Assert.Contains("--late-cost", Assert.Single(Csv(Text).Notices).Message);
        Assert.Equal([7, 0, 0, 3], Csv(Text, Logistics with { LateCost = 7 }).Problem.Jobs.Select(job => job.LateCost));
    }

    [Fact]
    public void Assumed_working_hours_and_days_are_said() =>
        Assert.Equal(2, Table(March with { WorkingHours = null, WorkingDays = null }, "1").Notices.Length);

    [Fact]
    public void Late_cost_without_any_due_time_gets_a_notice() =>
        Assert.Contains("no job has a due time", Csv("job,p,q,c,Delivery,late_cost\na,1,,,5,3\n").Notices.Single().Message);

    [Fact]
    public void Afternoon_that_is_written_as_a_night_gets_a_notice() =>
        Assert.Contains(
            "write 13:00", Table(March with { WorkingHours = "8:00-12:00, 1:00-5:00" }, "1").Notices.Single().Message);

    private static LoadedProblem Table(ReadOptions options, params string[] dues) =>
        Csv("job;p;q;c;due\n" + string.Concat(dues.Select((due, index) => $"J{index};1;;;{due}\n")), options);

    private static IEnumerable<decimal> Dues(ReadOptions options, params string[] dues) =>
        Table(options, dues).Problem.Jobs.Select(job => job.Due!.Value);
}
