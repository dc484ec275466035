namespace Outbatch.Experiments;

/// <summary>
/// The time left: a run takes the mean of those with its method and size, or the time limit while there are none.
/// </summary>
internal sealed class Forecast(IEnumerable<Trial> trials, double timeLimit)
{
    private readonly Dictionary<(string, int), (int Left, int Done, double Seconds)> kinds =
        trials.CountBy(Kind).ToDictionary(kind => kind.Key, kind => (kind.Value, 0, 0.0));

    public double SecondsLeft => kinds.Values.Sum(kind => kind.Left * (kind.Done == 0 ? timeLimit : kind.Seconds / kind.Done));

    public void Observe(Trial trial, double seconds)
    {
        var before = kinds[Kind(trial)];
        kinds[Kind(trial)] = (before.Left - 1, before.Done + 1, before.Seconds + seconds);
    }

    private static (string, int) Kind(Trial trial) => (trial.Method, trial.Instance.Jobs);
}
