namespace Outbatch.Exact;

/// <summary>Bounds, shrinks and splits nodes until none is left that could hold a better plan.</summary>
internal sealed class BranchAndBound(Incumbent incumbent, Fringe fringe, Budget budget, Rules rules)
{
    private const int RootRounds = 400;
    private const int NodeRounds = 60;
    private const int FewBatches = 24;

    /// <summary>With more states, a few walks take longer than all of <see cref="Repricing"/>.</summary>
    private const long CostlyStates = 1 << 13;

    /// <summary>A larger network would not fit in memory, and one walk of it would take minutes.</summary>
    private const long MostStates = 1 << 23;

    private readonly Tightening tightening = new(incumbent, budget, rules);

    public void Run(Instance instance)
    {
        if (instance.Leaders < instance.Count) fringe.Add(() => Start(instance.WithFreeRide()));
        fringe.Add(() => Start(instance));
        while (fringe.RunNext())
        {
        }
    }

    /// <summary>Takes the quick bound as far as it goes, and explores the jobs that it leaves open.</summary>
    private void Start(Instance instance)
    {
        var (kept, multipliers) = QuickRelaxation.Solve(instance, QuickRelaxation.Rates(instance), budget);
        var prices = new Prices(instance);
        prices.Set(multipliers);
        if (rules.HasFlag(Rules.EarlyPlans)) incumbent.OfferNear(instance, kept, prices.FineRegret);
        if (!fringe.Raise(FixedPoint.RoundUp(prices.FineBound))) return;

        var (slack, sides) = (incumbent.FineSlack(prices.FineBound), new Side[instance.Count]);
        if (rules.HasFlag(Rules.Regret)) prices.FixJobs(slack, sides);
        if (rules.HasFlag(Rules.Copies)) new Copies(prices, slack).Apply(sides);
        var reduction = new Reduction(instance, sides, rules.HasFlag(Rules.Collapse) ? Collapse.Apply(instance, sides) : 0);
        var network = Network.Of(reduction.Child, rules.HasFlag(Rules.SizeWindows) ? slack : Wide.MaxValue / 2);
        var isCostly = network.States > CostlyStates && rules.HasFlag(Rules.EarlyPlans);
        multipliers = isCostly ? Repricing.Run(reduction.Child, incumbent, budget) : reduction.Carry(multipliers);
        if (network.States > MostStates) fringe.Abandon();
        else Root(new Node(reduction.Child, network, multipliers));
    }

    /// <summary>
    /// Tightens a node as far as prices go. With few batches, its bound mixes plans with different numbers of them.
    /// </summary>
    private void Root(Node node)
    {
        if (tightening.Run(node, fringe, RootRounds) is not { } open) return;
        var (rest, count) = (open.Node, (int)open.Batches);
        var mayCount = rest.Network.Lanes == 1 && count < FewBatches && rest.Network.States * (count + 3) <= MostStates;
        if (!rules.HasFlag(Rules.Counting) || !mayCount || Math.Abs(open.Batches - Math.Round(open.Batches)) < 0.05)
        {
            fringe.Add(() => Settle(open));
            return;
        }

        if (count > 0) Count(0, count - 1);
        Count(count + 2, null);
        Count(count, count);
        Count(count + 1, count + 1);

        void Count(int fewest, int? most) => fringe.Add(() => Root(rest with { Network = rest.Network.Counting(fewest, most) }));
    }

    /// <summary>Gives equal work to branching and to ever wider sweeps, until either has finished.</summary>
    private void Settle(Undecided root)
    {
        var (tree, instance) = (fringe.Within(), root.Node.Instance);
        var (maySweep, width, lead) = (rules.HasFlag(Rules.Sweep) && instance.Batched == instance.Count, 16, 0L);
        Branch(root, tree);
        while (fringe.Raise(0))
        {
            var started = budget.Work;
            if (maySweep && lead <= 0)
            {
                var bound = Sweep.Run(root.Node, width, incumbent, budget);
                fringe.Raise(bound ?? 0);
                (maySweep, width, lead) = (bound is not null && width < 1 << 20, 4 * width, lead + budget.Work - started);
            }
            else
            {
                if (!tree.RunNext()) return;
                lead -= budget.Work - started;
            }
        }
    }

    private void Branch(Undecided open, Fringe tree)
    {
        tree.Add(() => Explore(Side.Stays), open.Node.Instance.Count);
        tree.Add(() => Explore(Side.Goes), open.Node.Instance.Count);

        void Explore(Side side)
        {
            var sides = new Side[open.Node.Instance.Count];
            sides[open.Job] = side;
            if (rules.HasFlag(Rules.Dominance)) Dominance.Follow(open.Node.Instance, open.Job, sides);
            if (tightening.Run(open.Node.With(sides), tree, NodeRounds) is { } child) Branch(child, tree);
        }
    }
}
