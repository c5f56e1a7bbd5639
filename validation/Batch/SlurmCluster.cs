using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Runtime.Versioning;
using System.Security.Cryptography;

namespace FleetSim.Validation.Batch;

/// <summary>A Slurm of one node on loopback, with its own configuration, key and state. Its daemons are children of the test.</summary>
[SupportedOSPlatform("linux")]
internal sealed class SlurmCluster : IDisposable
{
    private static readonly string[] Tools = ["munged", "slurmctld", "slurmd", "sbatch", "squeue", "sinfo", "scancel", "scontrol"];

    private readonly DirectoryInfo home = Directory.CreateTempSubdirectory("fleetsim-slurm-");
    private readonly Stack<Process> daemons = [];
    private readonly int[] ports = FreePorts();

    /// <summary>Why no cluster can be started here, or null.</summary>
    public static string? Obstacle =>
        !OperatingSystem.IsLinux() ? "Slurm runs on Linux"
        : Array.Find(Tools, tool => Find(tool) is null) is { } missing
            ? $"Slurm is not installed ({missing} is missing); on Debian: apt-get install slurmctld slurmd slurm-client munge libnss-wrapper"
        : NameWrapper is null && !IsNamedLoopback()
            ? "Slurm would listen beyond loopback, where this machine's name leads; on Debian: apt-get install libnss-wrapper"
        : null;

    /// <summary>What points Slurm's commands at this cluster and no other.</summary>
    public Dictionary<string, string> Variables => new() { ["SLURM_CONF"] = In("slurm.conf") };

    /// <summary>Slurm's daemons listen at the address of the machine's name, which in a container is not loopback. This library renames it for them.</summary>
    private static string? NameWrapper =>
        Directory.GetDirectories("/usr/lib").Append("/usr/lib64").Select(folder => Path.Combine(folder, "libnss_wrapper.so")).FirstOrDefault(File.Exists);

    public void Start()
    {
        File.WriteAllText(In("hosts"), "127.0.0.1 localhost\n");
        File.WriteAllBytes(In("munge.key"), RandomNumberGenerator.GetBytes(128));

        // munged wants its key private, and the way to its socket open.
        File.SetUnixFileMode(In("munge.key"), UnixFileMode.UserRead);
        home.UnixFileMode |= UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        File.WriteAllText(In("slurm.conf"), Configuration());
        StartDaemon(
            "munged", "--foreground", $"--socket={In("munge.socket")}", $"--key-file={In("munge.key")}",
            $"--pid-file={In("munged.pid")}", $"--seed-file={In("munged.seed")}");
        WaitUntil(() => File.Exists(In("munge.socket")), "munged to listen");
        StartDaemon("slurmctld", "-D");
        StartDaemon("slurmd", "-D", "-N", "node");
        WaitUntil(() => Call("sinfo", "--noheader", "--format=%t") == "idle", "the node to be idle");
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => ports.Contains(listener.Port));
        Assert.Equal([IPAddress.Loopback, IPAddress.Loopback], listeners.Select(listener => listener.Address));
    }

    /// <summary>What a command of Slurm's prints, its complaints too.</summary>
    public string Call(string tool, params string[] arguments)
    {
        var outcome = ChildProcess.Run(Find(tool)!, arguments, Variables);
        return (outcome.Output + outcome.Error).Trim();
    }

    public void WaitForEmptyQueue() => WaitUntil(() => Call("squeue", "--noheader") == "", "the queue to empty");

    public void Dispose()
    {
        try
        {
            // A job's processes leave slurmd's tree, so only Slurm can end them.
            if (daemons.Count == 3 && !daemons.Any(daemon => daemon.HasExited))
            {
                Call("scancel", "--partition=main");
                WaitForEmptyQueue();
            }
        }
        finally
        {
            foreach (var daemon in daemons)
            {
                daemon.Kill(entireProcessTree: true);
                daemon.WaitForExit();
                daemon.Dispose();
            }

            home.Delete(recursive: true);
        }
    }

    private static int[] FreePorts()
    {
        using TcpListener controller = new(IPAddress.Loopback, 0), node = new(IPAddress.Loopback, 0);
        controller.Start();
        node.Start();
        return [((IPEndPoint)controller.LocalEndpoint).Port, ((IPEndPoint)node.LocalEndpoint).Port];
    }

    private static string? Find(string tool) =>
        $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin".Split(':').Select(folder => Path.Combine(folder, tool)).FirstOrDefault(File.Exists);

    private static bool IsNamedLoopback() =>
        File.ReadLines("/etc/hosts").Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .FirstOrDefault(entry => entry is [not ['#', ..], ..] && entry.Contains(Dns.GetHostName())) is ["127.0.0.1", ..];

    private string In(string name) => Path.Combine(home.FullName, name);

    private void StartDaemon(string tool, params string[] arguments)
    {
        var variables = Variables;
        if (NameWrapper is { } library)
            (variables["LD_PRELOAD"], variables["NSS_WRAPPER_HOSTNAME"], variables["NSS_WRAPPER_HOSTS"]) = (library, "localhost", In("hosts"));

        // Should the tests themselves be killed, no daemon runs on for ever.
        var daemon = ChildProcess.Start("timeout", ["600", Find(tool)!, .. arguments], variables);
        daemons.Push(daemon);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
    }

    private void WaitUntil(Func<bool> condition, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(2) || daemons.Any(daemon => daemon.HasExited))
                Assert.Fail($"Waited in vain for {what}.\n{string.Concat(home.GetFiles("*.log").Select(log => File.ReadAllText(log.FullName)))}");
            Thread.Sleep(200);
        }
    }

    private string Configuration() => $"""
        ClusterName=test
        SlurmctldHost=localhost(127.0.0.1)
        SlurmctldPort={ports[0]}
        SlurmdPort={ports[1]}
        CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
        AuthInfo=socket={In("munge.socket")}
        SlurmUser={Environment.UserName}
        SlurmdUser={Environment.UserName}
        StateSaveLocation={home.CreateSubdirectory("state").FullName}
        SlurmdSpoolDir={home.CreateSubdirectory("spool").FullName}
        SlurmctldPidFile={In("slurmctld.pid")}
        SlurmdPidFile={In("slurmd.pid")}
        SlurmctldLogFile={In("slurmctld.log")}
        SlurmdLogFile={In("slurmd.log")}
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        JobAcctGatherType=jobacct_gather/none
        MpiDefault=none
        MailProg=/bin/true
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        SlurmdParameters=config_overrides
        NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2
        PartitionName=main Nodes=node Default=YES State=UP

        """;
}
