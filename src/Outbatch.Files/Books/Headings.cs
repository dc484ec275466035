using static Outbatch.Files.Measure;

namespace Outbatch.Files;

/// <summary>The columns of a problem's tables.</summary>
internal static class Headings
{
    private const string NoQuote = "or leave time and cost empty if the job must stay.";

    public static readonly Heading Job = new(
        "job", "id", Text, "Enter a name that no other job has.",
        "id", "jobid", "jobname", "jobno", "jobnumber", "part", "partno", "partnumber", "partname", "workorder", "name")
    { Vague = ["order", "orderno", "ordernumber", "item", "task"] };

    public static readonly Heading InHouseTime = new(
        "in_house_time", "inHouseTime", Time, "Enter a time such as 2.5 or 2:30, or leave it empty if the job must go out.",
        "p", "processingtime", "machinetime", "machiningtime", "internaltime", "owntime", "maketime", "runtime")
    { Vague = ["time", "duration", "inhouse"] };

    public static readonly Heading OutsourceTime = new(
        "outsource_time", "time", Time, $"Enter the quoted time, {NoQuote}",
        "q", "outsourcingtime", "outsourcedtime", "quotedtime", "quotetime", "subcontractortime", "subcontracttime", "subtime",
        "suppliertime", "vendortime", "externaltime")
    { Vague = ["leadtime"] };

    public static readonly Heading OutsourceCost = new(
        "outsource_cost", "cost", Money, $"Enter the quoted price, {NoQuote}",
        "c", "outsourcingcost", "outsourcedcost", "outsourceprice", "quotedcost", "quotedprice", "quotecost", "quoteprice",
        "subcontractorcost", "subcontractorprice", "subcontractcost", "subcost", "suppliercost", "supplierprice", "vendorcost",
        "vendorprice", "externalcost")
    { Vague = ["cost", "price", "quote"] };

    public static readonly Heading InHouseCost = new(
        "in_house_cost",
        "inHouseCost",
        Money,
        "Enter what making the job costs, or leave it empty for 0.",
        "internalcost",
        "owncost",
        "makecost");

    public static readonly Heading Pin = new(
        "pin", "pin", Text, "Enter in-house, outsourced or a subcontractor if that is decided, or leave it empty.", "pinned");

    public static readonly Heading Weight = new(
        "weight", "weight", Count, "Enter how many times the job's waiting counts, or leave it empty for 1.");

    public static readonly Heading Due = new(
        "due", "due", Time, "Enter a date such as 2027-01-08, or the working time from the start, or leave it empty.",
        "duedate", "duetime", "dueby", "deadline");

    public static readonly Heading LateCost = new(
        "late_cost", "lateCost", MoneyPerTime, "Enter what each time unit past the due time costs, or leave it empty.",
        "latepenalty", "latenesscost", "tardinesscost");

    public static readonly Heading Quoter = new(
        "subcontractor", "subcontractor", Text, "Enter a name from the Subcontractors sheet.", "supplier", "vendor");

    public static readonly Heading QuotedTime = new(
        "time",
        "time",
        Time,
        "Enter how much later the job makes its batch come back.",
        [OutsourceTime.Key, .. OutsourceTime.Aliases]);

    public static readonly Heading QuotedCost = new(
        "cost", "cost", Money, "Enter the quoted price.", ["price", OutsourceCost.Key, .. OutsourceCost.Aliases]);

    public static readonly Heading Subcontractor = new(
        "subcontractor", "id", Text, "Enter the subcontractor's name.", "supplier", "vendor", "id", "name");

    public static readonly Heading LogisticsTime = new(
        "logistics_time", "logisticsTime", Time, "Enter the time that each batch spends in transport, or 0.", "transporttime");

    public static readonly Heading LogisticsCost = new(
        "logistics_cost", "logisticsCost", Money, "Enter what each batch costs to send, or 0.", "transportcost");

    public static readonly Heading MinBatchSize = new(
        "min_batch_size",
        "minBatchSize",
        Count,
        "Enter the fewest jobs in a batch, or leave it empty for 1.",
        "minimumbatchsize");

    public static readonly Heading MaxBatchSize = new(
        "max_batch_size",
        "maxBatchSize",
        Count,
        "Enter the most jobs in a batch, or leave it empty for no limit.",
        "maximumbatchsize");

    public static readonly Heading MaxBatches = new(
        "max_batches", "maxBatches", Count, "Enter the most batches, or leave it empty for no limit.", "maximumbatches");

    public static readonly Heading Machine = new("machine", "id", Text, "Enter the machine's name.", "id", "name");

    public static readonly Heading AvailableAt = new(
        "available_at",
        "availableAt",
        Time,
        "Enter when it is free, as a time or a date, or leave it empty for 0.",
        "availablefrom");

    public static readonly Heading Setting = new("setting", "setting", Text, "", "name", "key");
    public static readonly Heading Value = new("value", "value", Text, "");

    public static readonly TableKind Jobs =
        new("Jobs", [Job, InHouseTime, OutsourceTime, OutsourceCost], InHouseCost, Pin, Weight, Due, LateCost);

    public static readonly TableKind Quotes = new("Quotes", [Job, Quoter, QuotedTime, QuotedCost]);

    public static readonly TableKind Subcontractors =
        new("Subcontractors", [Subcontractor, LogisticsTime, LogisticsCost], MinBatchSize, MaxBatchSize, MaxBatches);

    public static readonly TableKind Machines = new("Machines", [Machine], AvailableAt);
    public static readonly TableKind Settings = new("Settings", [Setting, Value]);

    /// <summary>The sheets that a workbook may have beside its jobs.</summary>
    public static readonly TableKind[] OtherSheets = [Settings, Subcontractors, Quotes, Machines];
}
