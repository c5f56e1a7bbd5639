namespace FleetSim.Validation.Manual;

/// <summary>A clone, from a local git URL, of all that the checkout would commit. Builds in it leave the running tests' own alone.</summary>
public sealed class Clone : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("fleetsim-");

    /// <summary>A reader at the top of the clone, with no tool installed.</summary>
    internal Reader NewReader()
    {
        var (clone, home) = (Path.Combine(root.FullName, "fleetsim"), NewFolder());
        if (!Directory.Exists(clone))
        {
            var maker = new Reader(root.FullName, home) { Variables = { ["CHECKOUT"] = ManualPage.Repository } };
            maker.Run("""
                unset $(git rev-parse --local-env-vars)
                export GIT_CONFIG_GLOBAL=/dev/null
                git init --quiet --bare origin.git
                git --git-dir origin.git --work-tree "$CHECKOUT" add --all
                git --git-dir origin.git --work-tree "$CHECKOUT" -c user.name=test -c user.email=test@localhost commit --quiet --message test
                git clone --quiet "file://$PWD/origin.git" fleetsim
                """);
        }

        return new Reader(clone, home);
    }

    public void Dispose() => root.Delete(recursive: true);

    internal string NewFolder() => root.CreateSubdirectory(Path.GetRandomFileName()).FullName;
}
