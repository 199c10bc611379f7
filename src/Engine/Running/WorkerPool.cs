using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>Shares a batch of costly evaluations among threads, each with its own copy of the objective.</summary>
internal sealed class WorkerPool(Landscape landscape, int workers, Func<bool> mustStop)
{
    private readonly List<Objective> _objectives = [landscape.Objective];
    private readonly List<Answer> _answers = [];
    private int _taken;
    private volatile bool _faulted;

    /// <summary>How many points of the present batch the threads have begun.</summary>
    public int Taken => _taken;

    public Answer this[int index] => _answers[index];

    /// <summary>Answers the first <paramref name="count"/> points and says how many: fewer after a stop or a fault.</summary>
    public int Evaluate(PointBatch batch, int count, long firstEvaluation)
    {
        while (_answers.Count < count)
        {
            _answers.Add(new Answer(landscape.Objective));
        }

        _taken = 0;
        _faulted = false;
        var threads = new Task[Math.Min(workers, count)];
        while (_objectives.Count < threads.Length)
        {
            _objectives.Add(landscape.CreateObjective());
        }

        for (int i = 0; i < threads.Length; i++)
        {
            // Threads of their own, as objectives block and would starve the shared pool.
            Objective objective = _objectives[i];
            threads[i] = Task.Factory.StartNew(
                () => Work(objective, batch, count, firstEvaluation),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        Task.WaitAll(threads);
        return Math.Min(_taken, count);
    }

    private void Work(Objective objective, PointBatch batch, int count, long firstEvaluation)
    {
        // A function that wants batches gets its share at once. Others take a point at a time, which evens out their work.
        bool takesShare = objective.WantsBatches;
        int share = takesShare ? (count + workers - 1) / workers : 1;
        while (!_faulted && !mustStop())
        {
            int first = Interlocked.Add(ref _taken, share) - share;
            int end = Math.Min(first + share, count);
            int index = first;
            if (first >= count)
            {
                return;
            }

            try
            {
                if (takesShare)
                {
                    batch.ShowTo(objective, first, end, firstEvaluation);
                }

                for (; index < end; index++)
                {
                    Answer answer = _answers[index];
                    answer.Fault = null;
                    objective.Expect(firstEvaluation + index);
                    answer.Outcome = objective.EvaluateSearchPoint(batch.Point(index));
                    objective.ConstraintValues.CopyTo(answer.ConstraintValues, 0);
                    objective.Values.CopyTo(answer.Values, 0);
                }
            }
            catch (Exception fault)
            {
                _answers[index].Fault = fault;
                _faulted = true;
            }
        }
    }

    /// <summary>What the objective made of one point.</summary>
    public sealed class Answer(Objective objective)
    {
        public Outcome Outcome { get; set; }

        public double[] ConstraintValues { get; } = new double[objective.ConstraintValues.Length];

        public double[] Values { get; } = new double[objective.Values.Length];

        public Exception? Fault { get; set; }
    }
}
