using System.Runtime.InteropServices;

namespace Outbatch.Search;

/// <summary>A machine or a batch, with its jobs. It can say what a change would cost without making it.</summary>
internal abstract class Place(int site)
{
    private readonly List<int> jobs = [];

    public int Site => site;

    public Span<int> Jobs => CollectionsMarshal.AsSpan(jobs);

    public int Count => jobs.Count;

    /// <summary>When the last job is done.</summary>
    public long End { get; protected set; }

    /// <summary>What one more job would cost at its best slot.</summary>
    public abstract long CostOfAdding(int job, out int slot);

    /// <summary>What taking out the job in a slot would cost; never above 0.</summary>
    public abstract long CostOfRemoving(int slot);

    /// <summary>The whole cost, from the start.</summary>
    public abstract long Cost();

    public void Add(int job, int slot)
    {
        jobs.Insert(slot, job);
        Account(job, +1);
    }

    public void Remove(int slot)
    {
        Account(jobs[slot], -1);
        jobs.RemoveAt(slot);
    }

    protected abstract void Account(int job, int sign);
}

/// <summary>A machine. A job delays all those after it by its time.</summary>
internal sealed class Line : Place
{
    private readonly Shop shop;

    public Line(Shop shop, long start)
        : base(Shop.InHouse) => (this.shop, Start, End) = (shop, start, start);

    public long Start { get; }

    public override long CostOfAdding(int job, out int slot)
    {
        var (times, urgencies, time) = (shop.InHouseTime, shop.Urgency, shop.InHouseTime[job]);
        var (clock, delay, least) = (End, 0L, urgencies[job].At(End + time));
        var jobs = Jobs;
        slot = jobs.Length;
        for (var index = jobs.Length - 1; index >= 0 && delay < least; index--)
        {
            ref readonly var later = ref urgencies[jobs[index]];
            delay += later.At(clock + time) - later.At(clock);
            clock -= times[jobs[index]];
            var cost = delay + urgencies[job].At(clock + time);
            if (cost < least) (least, slot) = (cost, index);
        }

        return least + shop.InHouseCost[job];
    }

    public override long CostOfRemoving(int slot)
    {
        var jobs = Jobs;
        var (times, urgencies, time, clock, change) = (shop.InHouseTime, shop.Urgency, shop.InHouseTime[jobs[slot]], End, 0L);
        for (var index = jobs.Length - 1; index > slot; clock -= times[jobs[index--]])
            change += urgencies[jobs[index]].At(clock - time) - urgencies[jobs[index]].At(clock);
        return change - urgencies[jobs[slot]].At(clock) - shop.InHouseCost[jobs[slot]];
    }

    public override long Cost()
    {
        var (clock, cost) = (Start, 0L);
        foreach (var job in Jobs) cost += shop.InHouseCost[job] + shop.Urgency[job].At(clock += shop.InHouseTime[job]);
        return cost;
    }

    protected override void Account(int job, int sign) => End += sign * shop.InHouseTime[job];
}

/// <summary>A batch. A job delays all the others by its quoted time.</summary>
internal sealed class Load : Place
{
    private readonly Shop shop;
    private long wait;

    public Load(Shop shop, int site)
        : base(site) => (this.shop, Terms, End) = (shop, shop.Sites[site], shop.Sites[site].Time);

    public Terms Terms { get; }

    /// <summary>Its position among its subcontractor's batches, while it has jobs.</summary>
    public int Number { get; set; }

    public bool BreaksLimit => Count > 0 && (Count < Terms.Smallest || Count > Terms.Largest);

    public override long CostOfAdding(int job, out int slot)
    {
        var offer = shop.OfferOf(job, Site);
        slot = Count;
        return (Count == 0 ? Terms.Cost : 0) + offer.Cost + shop.Urgency[job].At(End + offer.Time) + Shift(offer.Time);
    }

    public override long CostOfRemoving(int slot)
    {
        var offer = shop.OfferOf(Jobs[slot], Site);
        return Shift(-offer.Time) - shop.Urgency[Jobs[slot]].At(End - offer.Time) - offer.Cost - (Count == 1 ? Terms.Cost : 0);
    }

    public override long Cost()
    {
        var cost = Count == 0 ? 0 : Terms.Cost;
        foreach (var job in Jobs) cost += shop.OfferOf(job, Site).Cost + shop.Urgency[job].At(End);
        return cost;
    }

    protected override void Account(int job, int sign) =>
        (End, wait) = (End + (sign * shop.OfferOf(job, Site).Time), wait + (sign * shop.Urgency[job].Wait));

    /// <summary>What it costs the present jobs to be back that much later.</summary>
    private long Shift(long time)
    {
        var cost = wait * time;
        if (!shop.HasLateCosts) return cost;
        foreach (var job in Jobs) cost += shop.Urgency[job].Lateness(End + time) - shop.Urgency[job].Lateness(End);
        return cost;
    }
}
