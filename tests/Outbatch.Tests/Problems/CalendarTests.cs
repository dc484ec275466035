using System.Globalization;

namespace Outbatch.Tests.Problems;

public class CalendarTests
{
    // Monday 4 January, eight hours a day round a lunch break, and Wednesday off.
    private static readonly WorkCalendar Calendar = new(
        At("2027-01-04 08:00"), [Hours(13, 17), Hours(8, 12)], holidays: [new(2027, 1, 6), new(2027, 1, 9)]);

    [Theory]
    [InlineData("2027-01-04 10:30", 2.5)]
    [InlineData("2027-01-04 12:30", 4)] // In the break.
    [InlineData("2027-01-04 22:00", 8)] // After hours.
    [InlineData("2027-01-05 06:00", 8)]
    [InlineData("2027-01-06 15:00", 16)] // The holiday.
    [InlineData("2027-01-07 14:00", 21)]
    [InlineData("2027-01-10 12:00", 32)] // Sunday. The holiday on Saturday takes nothing away.
    [InlineData("2027-01-11 09:00", 33)]
    [InlineData("2027-01-01 16:00", -1)] // The Friday before.
    public void Date_counts_only_working_time(string moment, decimal hours) =>
        Assert.Equal(hours, Calendar.TimeAt(At(moment), TimeUnit.Hours));

    [Theory]
    [InlineData(0, "2027-01-04 08:00", "2027-01-04 08:00")]
    [InlineData(0.333333, "2027-01-04 08:20", "2027-01-04 08:20")]
    [InlineData(4, "2027-01-04 12:00", "2027-01-04 13:00")]
    [InlineData(16, "2027-01-05 17:00", "2027-01-07 08:00")]
    [InlineData(32, "2027-01-08 17:00", "2027-01-11 08:00")]
    [InlineData(-8, "2026-12-31 17:00", "2027-01-01 08:00")]
    public void Work_ends_with_one_shift_and_begins_with_the_next(decimal hours, string end, string begin) =>
        Assert.Equal((At(end), At(begin)), (Calendar.EndAt(hours, TimeUnit.Hours), Calendar.BeginAt(hours, TimeUnit.Hours)));

    [Fact]
    public void Day_is_a_working_day() => Assert.Equal(
        (2.5m, 1200m),
        (Calendar.TimeAt(At("2027-01-07 12:00"), TimeUnit.Days), Calendar.TimeAt(At("2027-01-07 12:00"), TimeUnit.Minutes)));

    [Fact]
    public void Time_past_the_last_date_has_none() => Assert.Null(Calendar.EndAt(1e18m, TimeUnit.Days));

    [Fact]
    public void Both_directions_agree_with_a_walk_hour_by_hour()
    {
        var random = new Random(1);
        for (var round = 0; round < 50; round++)
        {
            var (start, opens) = (At("2027-01-01 00:00").AddHours(random.Next(200)), random.Next(12));
            var days = Enum.GetValues<DayOfWeek>().Where(day => (int)day == round % 7 || random.Next(2) == 0).ToArray();
            var holidays = Enumerable.Range(0, 8).Select(_ => DateOnly.FromDateTime(start).AddDays(random.Next(40))).ToArray();
            var calendar = new WorkCalendar(start, [Hours(opens, opens + 3), Hours(20, 24)], days, holidays);
            for (var (now, worked) = (start, 0); now < start.AddDays(50); now = now.AddHours(1))
            {
                Assert.Equal(worked, calendar.TimeAt(now, TimeUnit.Hours));
                if (!days.Contains(now.DayOfWeek) || holidays.Contains(DateOnly.FromDateTime(now))) continue;
                if (now.Hour < opens || (now.Hour >= opens + 3 && now.Hour < 20)) continue;
                Assert.Equal(
                    (now, now.AddHours(1)), (calendar.BeginAt(worked, TimeUnit.Hours), calendar.EndAt(++worked, TimeUnit.Hours)));
            }
        }
    }

    [Theory]
    [InlineData(22, 6, "must end after it begins")]
    [InlineData(11, 14, "overlap")]
    public void Shifts_that_make_no_day_are_refused(int from, int to, string message) =>
        Assert.Contains(
            message, Assert.Throws<ProblemException>(() => new WorkCalendar(default, [Hours(8, 12), Hours(from, to)])).Message);

    private static DateTime At(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);

    private static Shift Hours(int from, int to) => new(TimeSpan.FromHours(from), TimeSpan.FromHours(to));
}
