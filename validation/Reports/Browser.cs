using System.Collections.Concurrent;
using PuppeteerSharp;

namespace FleetSim.Validation.Reports;

/// <summary>One headless Chromium for all of a class's tests, started when the first needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome"];

    private IBrowser? chromium;

    private static string? Program => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(_ => Programs, Path.Combine).FirstOrDefault(File.Exists);

    /// <summary>Skips the test where there is no Chromium, unless the tools are required.</summary>
    internal static void Require()
    {
        const string Obstacle = "Chromium is not on the PATH; on Debian: apt-get install chromium";
        Skip.If(Program is null && Environment.GetEnvironmentVariable("FLEETSIM_REQUIRE_TOOLS") != "1", Obstacle);
        Assert.True(Program is not null, Obstacle);
    }

    /// <param name="events">Receives each console message, script error, dialog and request for anything but the file.</param>
    internal async Task<IPage> Open(string file, ConcurrentQueue<string> events)
    {
        // Chromium does not start as root with its sandbox on.
        string[] arguments = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>()];
        chromium ??= await Puppeteer.LaunchAsync(new() { ExecutablePath = Program, Args = arguments, Timeout = 120_000 });

        var (page, address) = (await chromium.NewPageAsync(), new Uri(file).AbsoluteUri);
        page.Console += (_, message) => events.Enqueue($"console: {message.Message.Text}");
        page.PageError += (_, error) => events.Enqueue($"script error: {error.Message}");
        page.Dialog += (_, dialog) => events.Enqueue($"dialog: {dialog.Dialog.Message}");
        page.Request += (_, request) =>
        {
            if (request.Request.Url != address)
                events.Enqueue($"request: {request.Request.Url}");
        };
        await page.GoToAsync(address, timeout: 120_000);
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
    }
}
