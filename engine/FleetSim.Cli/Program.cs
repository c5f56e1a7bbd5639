using System.CommandLine;

return new RootCommand("Monte Carlo simulation of repairable fleets, their spares, shops and inspections.").Parse(args).Invoke();
