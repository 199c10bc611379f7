// Many of these tests wait for a process, a signal or a time limit, so more of them run at once than a small machine has cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]
