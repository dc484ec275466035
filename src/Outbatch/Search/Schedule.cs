using System.Diagnostics;

namespace Outbatch.Search;

/// <summary>
/// The plan that the search is changing. A move is any series of <see cref="Take"/> and <see cref="Put"/>, each of which updates
/// the cost, and then ends in <see cref="Keep"/> or <see cref="Undo"/>. Limits may be broken only in between.
/// </summary>
internal sealed class Schedule
{
    private readonly Shop shop;
    private readonly List<Step> steps = [];
    private long keptCost;
    private long work;

    public Schedule(Shop shop, Layout layout)
    {
        (this.shop, PlaceOf) = (shop, new Place[shop.Jobs]);
        Lines = Array.ConvertAll(shop.AvailableAt, start => new Line(shop, start));
        Loads = Array.ConvertAll(shop.Sites, _ => new List<Load>());
        foreach (var (line, jobs) in Lines.Zip(layout.Machines)) Fill(line, jobs);
        foreach (var (site, jobs) in layout.Batches) Fill(new Load(shop, site), jobs);
        Cost = keptCost = FullCost();

        void Fill(Place place, int[] jobs)
        {
            foreach (var job in jobs) Change(place, job, place.Count, adding: true);
        }
    }

    public Line[] Lines { get; }

    /// <summary>Each subcontractor's batches.</summary>
    public List<Load>[] Loads { get; }

    /// <summary>Where each job is, or was last.</summary>
    public Place[] PlaceOf { get; }

    public long Cost { get; private set; }

    /// <summary>What the move so far has added to the cost.</summary>
    public long Rise => Cost - keptCost;

    /// <summary>How many limits are broken.</summary>
    public int Broken { get; private set; }

    /// <summary>The steps of the move so far.</summary>
    public IReadOnlyList<Step> Steps => steps;

    /// <summary>The work done since the last call, in the steps of a budget.</summary>
    public long CollectWork()
    {
        (var done, work) = (work, 0);
        return done;
    }

    public void Take(int job)
    {
        var place = PlaceOf[job];
        var slot = place.Jobs.IndexOf(job);
        Cost += place.CostOfRemoving(slot);
        Change(place, job, slot, adding: false);
        steps.Add(new(place, job, slot, WasAdded: false));
    }

    public void Put(int job, Place place)
    {
        Cost += place.CostOfAdding(job, out var slot);
        Change(place, job, slot, adding: true);
        steps.Add(new(place, job, slot, WasAdded: true));
    }

    /// <summary>Takes account of a new order on a machine, between moves.</summary>
    public void Resequenced(long saving) => (Cost, keptCost) = (Cost - saving, keptCost - saving);

    public void Keep()
    {
        Debug.Assert(Broken == 0, "A move that breaks a limit was kept.");
        Debug.Assert(shop.Jobs > 50 || Cost == FullCost(), "The running cost is wrong.");
        keptCost = Cost;
        steps.Clear();
    }

    public void Undo()
    {
        for (var index = steps.Count - 1; index >= 0; index--)
            Change(steps[index].Place, steps[index].Job, steps[index].Slot, !steps[index].WasAdded);
        Cost = keptCost;
        steps.Clear();
    }

    public Layout Save()
    {
        var layout = new Layout(
            Array.ConvertAll(Lines, line => line.Jobs.ToArray()),
            [.. Loads.SelectMany(loads => loads).Select(load => (load.Site, load.Jobs.ToArray()))]);
        Debug.Assert(
            shop.Agrees(Cost, Evaluation.Of(shop.Problem, layout.ToPlan(shop.Problem)).Objective),
            "The running cost is not the plan's.");
        return layout;
    }

    private long FullCost() => Lines.Sum(line => line.Cost()) + Loads.Sum(loads => loads.Sum(load => load.Cost()));

    private void Change(Place place, int job, int slot, bool adding)
    {
        var load = place as Load;
        work += 40 + (load is null ? 2 * place.Count : place.Count / 2);
        Broken -= Faults(load);
        if (adding) (PlaceOf[job] = place).Add(job, slot);
        else place.Remove(slot);
        if (load?.Count == (adding ? 1 : 0)) Enlist(load, adding);
        Broken += Faults(load);
    }

    private int Faults(Load? load) =>
        load is null ? 0 : (load.BreaksLimit ? 1 : 0) + Math.Max(0, Loads[load.Site].Count - load.Terms.MostBatches);

    private void Enlist(Load load, bool isOpen)
    {
        var loads = Loads[load.Site];
        if (isOpen)
        {
            load.Number = loads.Count;
            loads.Add(load);
            return;
        }

        (loads[load.Number] = loads[^1]).Number = load.Number;
        loads.RemoveAt(loads.Count - 1);
    }

    public readonly record struct Step(Place Place, int Job, int Slot, bool WasAdded);
}
