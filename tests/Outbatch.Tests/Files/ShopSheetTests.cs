using Outbatch.Files;
using Outbatch.Tests.Oracles;
using static Outbatch.Tests.Files.Reading;

namespace Outbatch.Tests.Files;

public class ShopSheetTests
{
    private static readonly (string, string) Jobs = ("Jobs", "job|in_house_time|pin\n007|2|\nb||VAN");
    private static readonly (string, string) Quotes =
        ("Quotes", "job|subcontractor|time (min)|cost\n007|near|90|5\nb|van|60|7\nb|near|30|9");
    private static readonly (string, string) Shops =
        ("Subcontractors", "subcontractor|logistics_time|logistics_cost|max_batch_size|max_batches\nnear|1|10\nvan|2:30||3|1");

    [Fact]
    public void Workbook_holds_a_whole_shop()
    {
        var problem = Workbooks.Read(
            Quotes,
            Jobs,
            Shops,
            ("Machines", "machine|available_at\nM1\nM2|4"),
            ("Settings", "setting|value\ntime_value|3\nlogistics_cost|20")).Problem;

        Assert.Equal(
            [
                new("007") { InHouseTime = 2, Quotes = [new("near", 1.5m, 5)] },
                new Job("b") { Quotes = [new("van", 1, 7), new("near", 0.5m, 9)], Pin = Pin.To("van") },
            ],
            problem.Jobs.ToArray());
        Assert.Equal(
            [new("near", 1, 10), new Subcontractor("van", 2.5m, 20) { MaxBatchSize = 3, MaxBatches = 1 }],
            problem.Subcontractors.ToArray());
        Assert.Equal([new("M1"), new Machine("M2", 4)], problem.Machines.ToArray());
        Assert.Equal(3, problem.TimeValue);
    }

    [Fact]
    public void Faults_of_every_sheet_come_in_one_run_each_at_its_cell()
    {
        var faults = Assert.Throws<InputException>(() => Workbooks.Read(
            ("Jobs", "job|p|q|c\na|2|1|5\nb|2"),
            ("Quotes", "job|subcontractor|time|cost\nb|far|1|1\nz|near|1|1\nb|near|1|"),
            ("Subcontractors", "subcontractor|logistics_time|logistics_cost|min_batch_size\nnear|1|-1|2.5"),
            ("Machines", "machine\nM\nM"),
            ("Settings", "setting|value\ntime valeu|3\ntime_unit|weeks"))).Faults;

        Assert.Equal(
            [
                "Jobs 2 3", "Machines 3 1", "Quotes 2 2", "Quotes 3 1", "Quotes 4 4", "Settings 2 1", "Settings 3 2",
                "Subcontractors 2 3", "Subcontractors 2 4",
            ],
            faults.Select(fault => $"{fault.Place.Sheet} {fault.Place.Row} {fault.Place.Column}").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Setting_goes_on_in_the_cells_to_its_right_also_in_the_editor()
    {
        const string Rows = "setting|value|||note\nlogistics_time|2|days||x\nlogistics_cost|5|a trip\nstart|2027-01-04|13:00\n"
            + "working_hours|08:00-12:00|13:00-16:00\nworking_days|mon|tue|fri\ntime_value|1";
        var bytes = Workbooks.Of(null, ("Jobs", "job|p|q|c\na|2|1|5"), ("Settings", Rows));
        var (loaded, editable) = (Workbooks.Read(bytes), EditableProblem.Read(new MemoryStream(bytes), "b.xlsx", new()));

        var calendar = loaded.Problem.Calendar!;
        Assert.Equal(
            (13, 3, 14), (calendar.Start.Hour, calendar.WorkingDays.Length, loaded.Problem.Subcontractors[0].LogisticsTime));
        Assert.Equal(Workbooks.Spelled(loaded.Problem), Workbooks.Spelled(ProblemFile.Read(editable.Sheets).Problem));
        Assert.All([loaded.Notices, editable.Notices], notices => Assert.Equal("\"a trip\" was not read.", notices[0].Message));
    }

    [Fact]
    public void Column_that_is_not_read_gets_a_notice() => Assert.Contains(
        Workbooks.Read(("Jobs", "job|p|q|c\na|2"), ("Machines", "machine|Free on\nM|4")).Notices,
        notice => notice.Message.Contains("not read: \"Free on\""));

    [Fact]
    public void Options_override_the_settings()
    {
        var bytes =
            Workbooks.Of(null, ("Any name", "job|p|q|c\na|2|1|5"), ("Settings", "setting|value\ntime_value|9\nlogistics_time|9"));
        var problem = Workbooks.Read(bytes, Logistics).Problem;

        Assert.Equal((2, 3), (problem.TimeValue, problem.Subcontractors[0].LogisticsTime));
    }

    [Fact]
    public void Sheet_that_is_not_read_gets_a_notice() => Assert.Contains(
        Workbooks.Read(("Jobs", "job|p|q|c\na|2"), ("Qoutes", "job\na")).Notices,
        notice => notice.Message.Contains("\"Qoutes\""));

    [Fact]
    public void Problem_reads_back_from_its_sheets_and_from_their_workbook() => RandomProblems.ShopWithDueTimes()
        .ForAll(40, drawn =>
    {
        var calendar = drawn.Jobs.Length % 2 == 0
            ? null
            : new WorkCalendar(new DateTime(2027, 1, 4, 9, 0, 0), holidays: [new(2027, 1, 6)]);
        var problem = new Problem(drawn.Jobs, drawn.Subcontractors, drawn.Machines, drawn.TimeValue, TimeUnit.Hours, calendar);
        var (editable, workbook) = (EditableProblem.Of(problem), new MemoryStream());
        editable.WriteWorkbook(workbook);
        var reopened = EditableProblem.Read(new MemoryStream(workbook.ToArray()), "b.xlsx", new());

        Assert.All(
            [
                ProblemFile.Read(editable.Sheets),
                Workbooks.Read(workbook.ToArray()),
                ProblemFile.Read(reopened.Sheets),
                Json(Workbooks.Spelled(problem)),
            ],
            loaded => Assert.Equal(Workbooks.Spelled(problem), Workbooks.Spelled(loaded.Problem)));
    });

    [Fact]
    public void Untidy_workbook_gives_the_same_problem_through_the_editor()
    {
        var path = Cli.Checkout.PathOf("tests/Outbatch.Tests/Workbooks/untidy.xlsx");
        var editable = EditableProblem.Read(new MemoryStream(File.ReadAllBytes(path)), path, new());

        Assert.Equal(
            Workbooks.Spelled(ProblemFile.Read(path).Problem), Workbooks.Spelled(ProblemFile.Read(editable.Sheets).Problem));
    }

    [Fact]
    public void Editor_does_not_take_a_number_that_a_comma_has_split() => Assert.Contains(
        "The row has 5 cells",
        Assert.Throws<InputException>(() =>
            EditableProblem.Read(new MemoryStream("job,p,q,c\na,1,1,13,75\n"u8.ToArray()), "", new())).Message);
}
