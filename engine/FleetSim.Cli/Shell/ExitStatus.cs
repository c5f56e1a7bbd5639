namespace FleetSim.Cli.Shell;

internal enum ExitStatus
{
    Done = 0,

    /// <summary>The answer is no: a value disagrees, a demonstration is rejected, or a requirement is unmet.</summary>
    Refuted = 1,

    /// <summary>The command line or a file is at fault, or a file cannot be read or written.</summary>
    BadInput = 2,

    /// <summary>A fault in fleetsim itself; EX_SOFTWARE of sysexits.h.</summary>
    OwnFault = 70,

    Interrupted = 130,
}
