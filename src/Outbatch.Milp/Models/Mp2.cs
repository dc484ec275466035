using Outbatch.Milp.Linear;
using static Outbatch.Milp.Linear.Expression;

namespace Outbatch.Milp.Models;

/// <summary>The paper's model MP2, which says for each pair of jobs whether they share a batch.</summary>
internal class Mp2(Problem problem, IEnumerable<Job> numbered) : PaperModel(problem, numbered)
{
    private readonly Dictionary<int, Variable> f = [];
    private readonly Dictionary<(int First, int Second), Variable> v = [];

    public Mp2(Problem problem)
        : this(problem, problem.Jobs)
    {
    }

    public override IEnumerable<string> Legend =>
    [
        "T_i: job i's completion. f_i: it goes out. b_i: it leads its batch. v_i_j: jobs i and j share a batch.",
        "A row such as c7_i_j is the paper's constraint (7). Constraints (8) and (11) are corrected.",
    ];

    protected override void Formulate(PaperData data, Dictionary<int, Variable> t, Dictionary<int, Variable> b)
    {
        foreach (var i in Numbers) f[i] = Model.Integer($"f_{i}", Job(i).MayStay ? 0 : 1, Job(i).MayGo ? 1 : 0);
        foreach (var i in Numbers)
            foreach (var j in Numbers.Skip(i)) v[(i, j)] = Model.Binary($"v_{i}_{j}");

        PairOnlyOutsourcedJobs();
        MakePairsTransitive();
        RequireLeaders(b);
        TimeOutsourcedJobs(data, t);
        TimeInHouseJobs("c11", data, t);
    }

    protected override Expression Outsourced(int i) => f[i];

    protected override int? BatchNumber(int i, double[] values) =>
        f[i].IsSetIn(values) ? Numbers.First(k => k == i || V(k, i).IsSetIn(values)) : null;

    protected Variable V(int i, int j) => v[(i, j)];

    /// <summary>Constraint (7): two jobs share a batch only if both go out.</summary>
    private void PairOnlyOutsourcedJobs()
    {
        foreach (var (i, j) in v.Keys) Model.Require($"c7_{i}_{j}", 2 * V(i, j) <= f[i] + f[j]);
    }

    /// <summary>Constraint (8): any two links among three jobs force the third. The paper prints only the first form.</summary>
    private void MakePairsTransitive()
    {
        foreach (var (i, j) in v.Keys)
        {
            foreach (var k in Numbers.Skip(j))
            {
                Model.Require($"c8a_{i}_{j}_{k}", V(i, j) + V(j, k) - V(i, k) <= 1);
                Model.Require($"c8b_{i}_{j}_{k}", V(i, j) + V(i, k) - V(j, k) <= 1);
                Model.Require($"c8c_{i}_{j}_{k}", V(i, k) + V(j, k) - V(i, j) <= 1);
            }
        }
    }

    /// <summary>Constraint (9): an outsourced job leads its batch or shares it with an earlier job.</summary>
    private void RequireLeaders(Dictionary<int, Variable> b)
    {
        foreach (var i in Numbers) Model.Require($"c9_{i}", f[i] <= b[i] + Sum(1, i - 1, k => V(k, i)));
    }

    /// <summary>Constraint (10): an outsourced job completes when its batch is back.</summary>
    private void TimeOutsourcedJobs(PaperData data, Dictionary<int, Variable> t)
    {
        var q = data.Q;
        foreach (var i in Numbers)
        {
            var mates = Sum(1, i - 1, k => q[k] * V(k, i)) + Sum(i + 1, N, k => q[k] * V(i, k));
            Model.Require($"c10_{i}", t[i] >= (-data.M1 * (1 - f[i])) + data.Alpha1 + q[i] + mates);
        }
    }
}
