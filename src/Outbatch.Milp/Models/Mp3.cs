using Outbatch.Milp.Linear;
using static Outbatch.Milp.Linear.Expression;

namespace Outbatch.Milp.Models;

/// <summary>
/// The paper's model MP3: MP2 with jobs numbered by descending q, ties in the user's order, and one more constraint.
/// </summary>
internal sealed class Mp3(Problem problem) : Mp2(problem, problem.Jobs.OrderByDescending(job => PaperData.QuoteOf(job).Time))
{
    protected override void Formulate(PaperData data, Dictionary<int, Variable> t, Dictionary<int, Variable> b)
    {
        base.Formulate(data, t, b);
        KeepBatchesConsecutive(b);
    }

    /// <summary>Constraint (12), from Lemma 2: no batch reaches across a leader. For i = 1 it reads 0 ≤ 0.</summary>
    private void KeepBatchesConsecutive(Dictionary<int, Variable> b)
    {
        foreach (var i in Numbers.Skip(1))
            Model.Require($"c12_{i}", Sum(1, i - 1, k => Sum(i, N, l => V(k, l))) <= (i - 1) * (N - i + 1) * (1 - b[i]));
    }
}
