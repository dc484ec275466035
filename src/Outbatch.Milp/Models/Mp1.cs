using Outbatch.Milp.Linear;
using static Outbatch.Milp.Linear.Expression;

namespace Outbatch.Milp.Models;

/// <summary>The paper's model MP1, which assigns jobs to n numbered batches.</summary>
internal sealed class Mp1(Problem problem) : PaperModel(problem, problem.Jobs)
{
    private readonly Dictionary<(int Job, int Batch), Variable> z = [];

    public override IEnumerable<string> Legend =>
    [
        "T_i: job i's completion. b_j: batch j is used. z_i_j: job i is in batch j.",
        "A row such as c4_i_j is the paper's constraint (4).",
    ];

    protected override void Formulate(PaperData data, Dictionary<int, Variable> t, Dictionary<int, Variable> b)
    {
        foreach (var i in Numbers)
            foreach (var j in Numbers) z[(i, j)] = Model.Integer($"z_{i}_{j}", 0, Job(i).MayGo ? 1 : 0);

        AllowOneBatchPerJob();
        MarkUsedBatches(b);
        TimeOutsourcedJobs(data, t);
        TimeInHouseJobs("c5", data, t);
    }

    protected override Expression Outsourced(int i) => Sum(1, N, j => z[(i, j)]);

    protected override int? BatchNumber(int i, double[] values) =>
        Numbers.Where(j => z[(i, j)].IsSetIn(values)).Cast<int?>().FirstOrDefault();

    /// <summary>Constraint (2): a job is in at most one batch. One that must go out is in exactly one.</summary>
    private void AllowOneBatchPerJob()
    {
        foreach (var i in Numbers) Model.Require($"c2_{i}", Job(i).MayStay ? Outsourced(i) <= 1 : Outsourced(i).EqualTo(1));
    }

    /// <summary>Constraint (3), times n: a batch with a job in it is used.</summary>
    private void MarkUsedBatches(Dictionary<int, Variable> b)
    {
        foreach (var j in Numbers) Model.Require($"c3_{j}", Sum(1, N, i => z[(i, j)]) <= N * b[j]);
    }

    /// <summary>Constraint (4): a job in a batch completes when the batch is back.</summary>
    private void TimeOutsourcedJobs(PaperData data, Dictionary<int, Variable> t)
    {
        foreach (var (i, j) in z.Keys)
        {
            var back = data.Alpha1 + Sum(1, N, k => data.Q[k] * z[(k, j)]);
            Model.Require($"c4_{i}_{j}", t[i] >= (-data.M1 * (1 - z[(i, j)])) + back);
        }
    }
}
