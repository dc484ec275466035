namespace Outbatch.Search;

/// <summary>
/// Chooses the decimal places of a <see cref="Shop"/>'s times and money, so that no plan costs more than 10^17.
/// </summary>
/// <remarks>Money gets every place that is left, since the bound's prices need far finer steps than the problem's own.</remarks>
internal sealed class Digits
{
    private const int Room = 17;

    private readonly decimal timeValue;
    private readonly decimal horizon;
    private readonly decimal perTime;
    private readonly decimal perRate;
    private readonly decimal perMoney;

    public Digits(Problem problem)
    {
        var (timePlaces, ratePlaces, rates, fixedCosts) = (0, 0, 0.0, 1.0);
        foreach (var machine in problem.Machines) AddTime(machine.AvailableAt, ref horizon);
        foreach (var shop in problem.Subcontractors)
        {
            AddTime(shop.LogisticsTime, ref horizon);
            fixedCosts += (double)shop.LogisticsCost * (problem.Jobs.Length + 1);
        }

        foreach (var job in problem.Jobs)
        {
            AddTime(job.InHouseTime ?? 0, ref horizon);
            foreach (var quote in job.Quotes)
            {
                AddTime(quote.Time, ref horizon);
                fixedCosts += (double)quote.Cost;
            }

            // Being overdue from the start is like completing that much later.
            if (job.Due is { } due) AddTime(Math.Max(0, -due), ref horizon);
            timePlaces = Math.Max(timePlaces, Places(job.Due ?? 0));
            ratePlaces = Math.Max(ratePlaces, Math.Max(Places(problem.TimeValue) + Places(job.Weight), Places(job.LateCost)));
            rates += ((double)problem.TimeValue * (double)job.Weight) + (double)job.LateCost;
            fixedCosts += (double)job.InHouseCost;
        }

        timeValue = horizon == 0 ? 0 : problem.TimeValue;
        var span = (double)horizon + 1;
        var moneyPlaces = (int)Math.Floor(Room - Math.Log10((horizon == 0 ? 0 : rates * span) + fixedCosts));
        while (timePlaces + Math.Log10(span) > Room - 2) timePlaces--;
        while (timePlaces + ratePlaces > moneyPlaces)
        {
            if (timePlaces + Math.Log10(span) > ratePlaces + Math.Log10(rates + 1e-12)) timePlaces--;
            else ratePlaces--;
        }

        (perTime, perRate, perMoney) = (PowerOfTen(timePlaces), PowerOfTen(moneyPlaces - timePlaces), PowerOfTen(moneyPlaces));

        void AddTime(decimal time, ref decimal sum) => (sum, timePlaces) = (sum + time, Math.Max(timePlaces, Places(time)));
    }

    /// <summary>Whether no amount so far had to be rounded.</summary>
    public bool IsExact { get; private set; } = true;

    public long Time(decimal time) => Down(time * perTime);

    public long Money(decimal money) => Down(money * perMoney);

    public decimal ToMoney(long cost) => cost / perMoney;

    public Urgency UrgencyOf(Job job) => job.Due is { } due && due < horizon && horizon > 0
        ? new(Down(timeValue * job.Weight * perRate), Down(job.LateCost * perRate), -Down(-due * perTime))
        : new(Down(timeValue * job.Weight * perRate), 0, 0);

    private long Down(decimal amount)
    {
        var whole = Math.Floor(amount);
        IsExact &= whole == amount;
        return (long)whole;
    }

    private static int Places(decimal value) => Precision.Trim(value).Scale;

    private static decimal PowerOfTen(int exponent) => exponent == 0
        ? 1
        : exponent > 0 ? 10 * PowerOfTen(exponent - 1) : PowerOfTen(exponent + 1) / 10;
}
