using System.CommandLine;
using FleetSim.Engine.Studies;

namespace FleetSim.Cli.Batch;

/// <summary>--shard I/N.</summary>
internal sealed class ShardOption : Option<Shard?>
{
    public ShardOption(OutOption folder)
        : base("--shard")
    {
        Description = "Simulate only part I of N into the --out folder, for 'fleetsim merge' to join.";
        HelpName = "I/N";
        CustomParser = result =>
        {
            var shard = Shard.TryParse(result.Tokens[0].Value);
            if (shard is null)
                result.AddError($"--shard takes I/N, such as 2/3, with I from 1 to N and N at most {Shard.MostShards}; not '{result.Tokens[0].Value}'");
            else if (result.GetResult(folder) is null)
                result.AddError("--shard needs --out DIR, the folder that the shards share");
            return shard;
        };
    }
}
