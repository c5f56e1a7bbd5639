using FleetSim.Cli.Shell;
using FleetSim.Files.Output;
using FleetSim.Files.Stored;

namespace FleetSim.Cli.Batch;

/// <summary>The answer of <c>submit</c>.</summary>
internal static class SubmissionView
{
    public static void Print(Invocation call, string folder, Submission submission) => call.Print(
        page =>
        {
            var result = Path.Combine(folder, FileNames.ResultJson);
            if (submission.ShardsJob is not null)
                page.Line($"Job {submission.ShardsJob} runs {(submission.Shards.Count == 1 ? "shard" : "shards")} {StoredShards.Ranges(submission.Shards)}.");
            page.Line(submission.MergeJob is null
                ? $"The study is finished, and nothing was submitted. Its result is {result}."
                : $"Job {submission.MergeJob} merges the shards into {result}.");
        },
        json =>
        {
            json.WriteStartObject();
            json.WriteVersion();
            json.WriteStartArray("shards");
            foreach (var shard in submission.Shards)
                json.WriteNumberValue(shard);
            json.WriteEndArray();
            json.WriteString("shards_job", submission.ShardsJob);
            json.WriteString("merge_job", submission.MergeJob);
            json.WriteEndObject();
        },
        csv =>
        {
            csv.Row("shards", "shards_job", "merge_job");
            csv.Row(StoredShards.Ranges(submission.Shards), submission.ShardsJob, submission.MergeJob);
        });

    /// <summary>The scripts are text in every format, and their lines are never broken.</summary>
    public static void PrintScripts(Invocation call, SlurmJobs jobs, IReadOnlyList<int> missing)
    {
        using var text = call.Terminal.OpenText();
        foreach (var job in missing.Count == 0 ? [jobs.Merge(null)] : (SlurmJob[])[jobs.Array(missing), jobs.Merge("SHARDS_JOB")])
        {
            foreach (var line in (string[])[$"# {job.CommandLine}", .. job.Script.Split('\n')])
                text.WriteLine(PlainText.Of(line));
        }
    }
}
