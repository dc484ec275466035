namespace Outbatch.Exact;

/// <summary>Bounds, shrinks and splits nodes until none is left that could hold a better plan.</summary>
internal sealed class BranchAndBound(Incumbent incumbent, Frontier frontier, Budget budget, Rules rules)
{
    private const int RootRounds = 400;
    private const int NodeRounds = 60;
    private const int RoundsBetweenMajorities = 8;

    public void Run(Instance instance)
    {
        if (instance.Timed < instance.Count) frontier.Add(() => Start(instance.WithFreeRide()));
        frontier.Add(() => Start(instance));
        while (frontier.Next() is { } task) task();
    }

    /// <summary>Takes the quick bound as far as it goes, and explores the jobs that it leaves open.</summary>
    private void Start(Instance instance)
    {
        var (kept, multipliers) = QuickRelaxation.Solve(instance, budget);
        if (rules.HasFlag(Rules.EarlyPlans)) incumbent.Offer(instance, kept);
        var prices = new Prices(instance);
        prices.Set(multipliers);
        if (!frontier.Raise(prices.FineBound)) return;

        var (slack, sides) = (incumbent.FineSlack(prices.FineBound), new Side[instance.Count]);
        if (rules.HasFlag(Rules.Regret)) prices.FixJobs(slack, sides);
        var reduction = new Reduction(instance, sides);
        var network = Network.Of(reduction.Child, rules.HasFlag(Rules.SizeWindows) ? slack : Int128.MaxValue / 2);
        Explore(new Node(reduction.Child, network, reduction.Carry(multipliers)), RootRounds);
    }

    private void Explore(Node node, int rounds)
    {
        var (pace, refixBelow) = (1.0, Int128.MaxValue);
        while (true)
        {
            var instance = node.Instance;
            if (instance.FreeJobs.Length == 0)
            {
                incumbent.Offer(instance, new bool[instance.Count]);
                return;
            }

            var (prices, path, tally) = (new Prices(instance), new ShortestPath(instance, node.Network, budget), new Tally(instance));
            var (ascent, best) = (new Ascent(instance, node.Multipliers, pace), Int128.MinValue);
            do
            {
                budget.Spend((20L * instance.Count) + (50L * instance.FreeJobs.Length));
                prices.Set(ascent.Current);
                if (path.Solve(prices, incumbent.FineSlack(prices.FineBound)) is not { } bound) return;
                tally.Add(path);
                if (rules.HasFlag(Rules.EarlyPlans))
                {
                    incumbent.Offer(instance, path.Kept, path.Cost);
                    if (rounds % RoundsBetweenMajorities == 1) incumbent.Offer(instance, tally.Majority());
                }

                best = Int128.Max(best, bound);
                if (!frontier.Raise(best)) return;
                ascent.Step(bound, path.Kept, incumbent.Cost);
                rounds = ascent.HasSettled || !rules.HasFlag(Rules.Ascent) ? 0 : rounds - 1;
            }
            while (rounds > 0 && incumbent.FineSlack(best) > refixBelow);

            prices.Set(ascent.Best);
            var (slack, sides, network) = (incumbent.FineSlack(prices.FineBound), new Side[instance.Count], node.Network);
            if (slack < 0) return;
            if (rules.HasFlag(Rules.PathFixing))
            {
                path.Costs.Set(prices, slack);
                if (PathFixing.Apply(network, path.Costs, sides, budget) is not { } narrower) return;
                network = narrower;
            }

            if (rules.HasFlag(Rules.Regret)) prices.FixJobs(slack, sides);
            node = new Node(instance, network, ascent.Best);
            if (rounds == 0 && tally.MostUndecided(sides) is { } job)
            {
                Branch(node.With(sides), instance.Origin[job]);
                return;
            }

            (node, pace, refixBelow, rounds) = (node.With(sides), ascent.Pace, incumbent.FineSlack(best) / 2, Math.Max(1, rounds));
        }
    }

    private void Branch(Node node, int origin)
    {
        var job = Array.BinarySearch(node.Instance.Origin, origin);
        foreach (var side in (ReadOnlySpan<Side>)[Side.Stays, Side.Goes])
            frontier.Add(() => Explore(node.With(Decide(node.Instance, job, side)), NodeRounds), node.Instance.Count);
    }

    private Side[] Decide(Instance instance, int job, Side side)
    {
        if (rules.HasFlag(Rules.Dominance)) return Dominance.Decide(instance, job, side);
        var sides = new Side[instance.Count];
        sides[job] = side;
        return sides;
    }
}
