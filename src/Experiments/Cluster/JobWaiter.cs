namespace PsoPlug.Experiments.Cluster;

/// <summary>Waits for a submission's jobs to end. It asks less and less often, to spare the controller.</summary>
/// <param name="messages">Hears when the controller falls silent, and when it is back.</param>
internal sealed class JobWaiter(Func<JobList> listJobs, Action<TimeSpan> sleep, TextWriter messages)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    // Jobs run on while a controller restarts or fails over.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromHours(2);

    /// <summary>Returns the jobs as they ended, or a list with a fault if the controller stayed silent.</summary>
    public JobList Wait()
    {
        TimeSpan pause = TimeSpan.FromSeconds(1);
        TimeSpan silence = TimeSpan.Zero;
        while (true)
        {
            sleep(pause);
            JobList jobs = listJobs();
            if (jobs.Fault is null)
            {
                if (silence > TimeSpan.Zero)
                {
                    messages.WriteLine("Slurm answers again.");
                }

                if (jobs.UnderWay == 0)
                {
                    return jobs;
                }

                silence = TimeSpan.Zero;
            }
            else
            {
                if (silence == TimeSpan.Zero)
                {
                    messages.WriteLine($"{jobs.Fault}\nStill waiting, for up to {LongestSilence.TotalHours} hours.");
                }

                silence += pause;
                if (silence >= LongestSilence)
                {
                    return jobs;
                }
            }

            pause = TimeSpan.FromTicks(Math.Min((pause * 1.1).Ticks, LongestPause.Ticks));
        }
    }
}
