using System.Runtime.ExceptionServices;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies;

/// <summary>Works through the cases of a study on several threads.</summary>
internal static class ParallelCases
{
    /// <summary>The results in the order of the cases. Of several failures the earliest case's comes out, and an input fault names it.</summary>
    public static T[] Map<T>(Study study, int? threads, Func<int, StudyCase, T> map, CancellationToken cancellation)
    {
        var results = new T[study.Cases.Count];
        var failures = new Exception?[results.Length];
        var (taken, hasFailed) = (0, false);

        // Cases are taken in order and each one taken is finished, so every case before a failure has been tried.
        void Work()
        {
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref taken) - 1 is var index && index < results.Length)
            {
                StudyCase? studyCase = null;
                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[index] = map(index, studyCase = study.Cases[index]);
                }
                catch (Exception failure)
                {
                    failures[index] = failure is InputException fault && studyCase is not null ? CaseNames.Attribute(fault, studyCase) : failure;
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }

        var helpers = new Thread[Math.Min(Math.Min(threads ?? int.MaxValue, Environment.ProcessorCount), results.Length) - 1];
        for (var i = 0; i < helpers.Length; i++)
            (helpers[i] = new Thread(Work) { IsBackground = true }).Start();
        Work();
        foreach (var helper in helpers)
            helper.Join();
        if (Array.Find(failures, failure => failure is not null) is { } earliest)
            ExceptionDispatchInfo.Throw(earliest);
        return results;
    }
}
