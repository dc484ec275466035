namespace Outbatch.Search;

/// <summary>Makes a random move on a schedule, and then tries to mend the limits that it broke.</summary>
internal sealed class Moves(Shop shop, Schedule schedule, Neighbours neighbours, Chance chance)
{
    /// <summary>How many places a displaced job compares.</summary>
    private const int Candidates = 4;

    /// <summary>Larger batches are taken apart as a whole only now and then, since that takes long and rarely pays.</summary>
    private const int SmallBatch = 12;

    private const int MostRepairs = 3;

    public void Make()
    {
        var job = chance.Below(shop.Jobs);
        var load = schedule.PlaceOf[job] is Load batch && chance.Below(batch.Count) < SmallBatch ? batch : null;
        switch (chance.Below(40))
        {
            case < 2 when shop.Offers[job] is [_, ..]: Open(job); break;
            case 2 when load is not null: Pour(load, Target(job)); break;
            case 3 when load is not null: Pour(load, new Load(shop, AnyOffer(job).Site)); break;
            case 4 when load is not null: Split(load, job); break;
            case 5 when load is not null: Dissolve(load); break;
            case < 18: Send(job, Target(job)); break;
            case < 32: Swap(job, Target(job)); break;
            default: Displace(job, Target(job)); break;
        }

        for (int index = 0, repairs = 0; schedule.Broken > 0 && index < schedule.Steps.Count && repairs < MostRepairs; index++)
        {
            if (schedule.Steps[index].Place is Load touched && Mend(touched)) repairs++;
        }
    }

    private void Send(int job, Place place)
    {
        schedule.Take(job);
        schedule.Put(job, place);
    }

    /// <summary>Exchanges a job with one of another place; when that one cannot come, it finds a place of its own.</summary>
    private void Swap(int job, Place place)
    {
        var (home, other) = (schedule.PlaceOf[job], place.Count > 0 ? AnyJob(place) : job);
        if (other != job) schedule.Take(other);
        Send(job, place);
        if (other == job) return;
        if (shop.Allows(other, home.Site)) schedule.Put(other, home);
        else Settle(other);
    }

    /// <summary>Puts a job in the stead of another, which finds a new place.</summary>
    private void Displace(int job, Place place)
    {
        var other = place.Count > 0 ? AnyJob(place) : job;
        Send(job, place);
        schedule.Take(other);
        Settle(other);
    }

    private void Open(int job)
    {
        var load = new Load(shop, AnyOffer(job).Site);
        Send(job, load);
        while (load.Count < load.Terms.Largest && chance.OneIn(2)) Attract(load);
    }

    /// <summary>Merges a batch into another place. When that is a new batch, this gives it to another subcontractor.</summary>
    private void Pour(Load load, Place into)
    {
        if (into == load) return;
        while (load.Count > 0)
        {
            var job = load.Jobs[^1];
            schedule.Take(job);
            if (shop.Allows(job, into.Site)) schedule.Put(job, into);
            else Settle(job, avoiding: load);
        }
    }

    private void Split(Load load, int first)
    {
        var (rest, rank) = (new Load(shop, load.Site), neighbours.Rank(first, load.Site));
        for (var slot = load.Count - 1; slot >= 0; slot--)
        {
            if (neighbours.Rank(load.Jobs[slot], load.Site) >= rank) Send(load.Jobs[slot], rest);
        }
    }

    private void Dissolve(Load load)
    {
        while (load.Count > 0) Evict(load);
    }

    /// <summary>Works on a limit that a batch or its subcontractor breaks; false when there is none.</summary>
    private bool Mend(Load load)
    {
        var loads = schedule.Loads[load.Site];
        if (loads.Count > load.Terms.MostBatches) Dissolve(loads[chance.Below(loads.Count)]);
        else if (!load.BreaksLimit) return false;
        else if (load.Count > load.Terms.Largest) Repeat(load.Count - load.Terms.Largest, () => Evict(load));
        else if (chance.Below(load.Terms.Smallest) >= load.Count) Dissolve(load);
        else Repeat(load.Terms.Smallest - load.Count, () => Attract(load));
        return true;

        static void Repeat(int times, Action action)
        {
            for (var time = 0; time < times; time++) action();
        }
    }

    private void Evict(Load load)
    {
        var job = AnyJob(load);
        schedule.Take(job);
        Settle(job, avoiding: load);
    }

    /// <summary>Pulls into a batch the one of a few neighbours that costs least to move.</summary>
    private void Attract(Load load)
    {
        var (best, least) = (-1, long.MaxValue);
        for (var tried = 0; tried < Candidates; tried++)
        {
            var job = neighbours.Near(AnyJob(load), load.Site, chance);
            var home = schedule.PlaceOf[job];
            if (home == load) continue;
            var cost = home.CostOfRemoving(home.Jobs.IndexOf(job)) + load.CostOfAdding(job, out _);
            if (cost < least) (best, least) = (job, cost);
        }

        if (best >= 0) Send(best, load);
    }

    /// <summary>Puts a job that has no place at the cheapest of a few, and if it can at one with room.</summary>
    private void Settle(int job, Place? avoiding = null)
    {
        var (best, least) = (default(Place), (IsFull: true, Cost: long.MaxValue));
        for (var tried = 0; tried < Candidates; tried++)
        {
            var place = Target(job);
            if (place == avoiding) continue;
            var score = (IsFull: place is Load load && !HasRoom(load), Cost: place.CostOfAdding(job, out _));
            if (score.IsFull == least.IsFull ? score.Cost < least.Cost : least.IsFull) (best, least) = (place, score);
        }

        schedule.Put(job, best ?? new Load(shop, avoiding!.Site));
    }

    private bool HasRoom(Load load) => load.Count > 0
        ? load.Count < load.Terms.Largest
        : load.Terms.Smallest == 1 && schedule.Loads[load.Site].Count < load.Terms.MostBatches;

    /// <summary>Somewhere that the job may go: a machine, a neighbour's batch, any batch, or a new one.</summary>
    private Place Target(int job)
    {
        var offers = shop.Offers[job];
        var choice = chance.Below(offers.Length + (shop.Allows(job, Shop.InHouse) ? 1 : 0));
        if (choice == offers.Length) return schedule.Lines[chance.Below(schedule.Lines.Length)];

        var site = offers[choice].Site;
        for (var tried = 0; tried < Candidates; tried++)
        {
            var place = schedule.PlaceOf[neighbours.Near(job, site, chance)];
            if (place.Site == site && place != schedule.PlaceOf[job] && place.Count > 0) return place;
        }

        var loads = schedule.Loads[site];
        return loads.Count == 0 || chance.OneIn(8) ? new Load(shop, site) : loads[chance.Below(loads.Count)];
    }

    private Offer AnyOffer(int job) => shop.Offers[job][chance.Below(shop.Offers[job].Length)];

    private int AnyJob(Place place) => place.Jobs[chance.Below(place.Count)];
}
