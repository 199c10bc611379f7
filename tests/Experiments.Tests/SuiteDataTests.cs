using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using PsoPlug.Experiments.SuiteData;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Experiments.Tests;

public class SuiteDataTests
{
    private static readonly double[][] Expected =
    [
        [1.5, 0, -200],
        [3, 1, 2],
    ];

    // The address is only ever printed.
    private static readonly DataManifest Manifest = new(
        "toy",
        new Uri("http://toy.invalid/toy.zip"),
        [new("shift", NumberFile.Checksum(Expected[0])), new("order", NumberFile.Checksum(Expected[1]))]
    );

    [Theory]
    [InlineData("1.5 0 -200")]
    [InlineData("  1.5000000000000000e+00\t-0.0000000000000000e+000\r\n -2.0E2\r\n\r\n")]
    [InlineData("\uFEFF+1.50\n0\n-200.\n")]
    public void It_is_the_numbers_that_are_checked_and_not_their_spelling(string text) =>
        Assert.Equal(Expected, Read(Zip(("a/shift.txt", text), ("a/order.txt", "3 1 2"), ("a/code.cpp", "int main() {}"))));

    [Fact]
    public void Of_several_copies_the_right_one_is_taken()
    {
        byte[] zip = Zip(("a/shift.txt", "9"), ("a/order.txt", "9"), (@"b\SHIFT.TXT", "1.5 0 -200"), (@"b\order.txt", "3 1 2"));
        Assert.Equal(Expected, Read(zip));
    }

    [Theory]
    [InlineData("order.txt", "3 1 2.0000000000000004", "order.txt does not hold the organisers' numbers for toy.")]
    [InlineData("order.txt", "3 1", "order.txt does not hold the organisers' numbers for toy.")]
    [InlineData("order.txt", "3\n1,0 2", "order.txt cannot be read. On line 2, '1,0' is not a number.")]
    [InlineData("other.txt", "3 1 2", "order.txt is missing.")]
    [InlineData("../order.txt", "3 1 2", "The path '../order.txt' leads out of the archive.")]
    [InlineData("/order.txt", "3 1 2", "The path '/order.txt' leads out of the archive.")]
    [InlineData(@"C:\order.txt", "3 1 2", "The path 'C:/order.txt' leads out of the archive.")]
    public void A_wrong_archive_is_refused_with_the_cause(string name, string text, string cause)
    {
        var fault = Assert.Throws<UserException>(() => Read(Zip(("shift.txt", "1.5 0 -200"), (name, text))));
        Assert.StartsWith($"toy.zip: {cause} Nothing was installed.", fault.Message);
    }

    [Fact]
    public void A_repository_is_searched_for_the_archive_in_it()
    {
        using var repository = new MemoryStream();
        using (var zip = new ZipArchive(repository, ZipArchiveMode.Create))
        {
            byte[][] inner =
            [
                "no archive"u8.ToArray(),
                Zip(("shift.txt", "9")),
                Zip(("a/shift.txt", "1.5 0 -200"), ("a/order.txt", "3 1 2")),
            ];
            foreach ((int index, byte[] bytes) in inner.Index())
            {
                using Stream entry = zip.CreateEntry($"repository-master/{index}.zip").Open();
                entry.Write(bytes);
            }
        }

        Assert.Equal(Expected, Read(repository.ToArray()));
    }

    [Fact]
    public void An_archive_that_is_cut_short_is_refused() =>
        Assert.Contains("cut short", Assert.Throws<UserException>(() => Read(Zip(("shift.txt", "1.5 0 -200"))[..^10])).Message);

    [Fact]
    public void Installed_data_is_checked_again_and_can_be_taken_along()
    {
        using var folder = new TempFolder();
        Assert.False(InstalledData.IsComplete(Manifest, folder.Root));
        folder.Write("toy/notes.txt", "mine");
        InstalledData.Install(Manifest, Expected, folder.Root);
        Assert.True(InstalledData.IsComplete(Manifest, folder.Root));
        Assert.Equal("mine", folder.Read("toy/notes.txt"));

        string path = folder.PathOf("toy/order.doubles.gz");
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^1]);
        Assert.False(InstalledData.IsComplete(Manifest, folder.Root));

        folder.Write("cec2022/M_1_D10.doubles.gz", "matrix");
        Assert.False(InstalledData.CopyFor(["sphere"], folder.Root, folder.PathOf("job")));
        Assert.True(InstalledData.CopyFor(["sphere", "cec2022"], folder.Root, folder.PathOf("job")));
        Assert.Equal("matrix", folder.Read("job/cec2022/M_1_D10.doubles.gz"));
    }

    [Fact]
    public void A_download_tells_its_progress()
    {
        byte[] body = [.. Enumerable.Range(0, 300_000).Select(i => (byte)i)];
        using var server = new LoopbackServer("200 OK", body, body.Length);
        List<(long Received, long? Total)> progress = [];
        Assert.Equal(body, Download.Fetch(server.Address, (received, total) => progress.Add((received, total))).ToArray());
        Assert.True(progress.Count > 1);
        Assert.Equal((300_000, 300_000), progress[^1]);
    }

    [Theory]
    [InlineData("200 OK", 1000, "The download was cut off.")]
    [InlineData("404 Not Found", 10, "The server answered 404 Not Found.")]
    public void A_failed_download_names_the_cause_and_the_way_round(string status, int promised, string cause)
    {
        using var server = new LoopbackServer(status, new byte[10], promised);
        var fault = Assert.Throws<UserException>(() => Download.Fetch(server.Address, (_, _) => { }));
        Assert.Contains(cause, fault.Message);
        Assert.Contains("--from", fault.Message);
    }

    [Fact]
    public void Without_the_right_data_nothing_is_installed_and_a_study_is_refused_with_the_command()
    {
        using Workspace workspace = WithEmptyDataFolder();
        File.WriteAllBytes(workspace.PathOf("wrong.zip"), Zip(("shift_data_1.txt", "1 2 3")));
        Assert.Contains("does not hold the organisers' numbers", workspace.Expect(2, "data", "cec2022", "--from", "wrong.zip").Error);
        Assert.False(Directory.Exists(workspace.PathOf("data")));

        workspace.Write("study.yaml", "problems: [{suite: cec2022}]");
        Assert.Contains("Run 'psoplug data cec2022'", workspace.Expect(2, "run", "study.yaml").Error);
    }

    [SkippableFact]
    public void Downloaded_data_gives_the_organisers_values_until_it_is_damaged()
    {
        string[] lines = File.ReadAllLines(Needs.SharedFile("cec/2022/values.txt"));
        string[] reference = lines.Select(line => line.Split(' ', 4)).Last(fields => fields is ["7", "20", ..]);
        string[] files = Directory.GetFiles(CecData.SourceOf("cec2022"));
        byte[] zip = Zip([.. files.Select(file => ("c/" + Path.GetFileName(file), File.ReadAllText(file)))]);
        using var server = new LoopbackServer("200 OK", zip, zip.Length);
        using Workspace workspace = WithEmptyDataFolder();
        Assert.Contains(" MB", workspace.Succeed("data", "cec2022", "--from", server.Address.AbsoluteUri).Error);

        ShellResult Evaluate() => workspace.Pipe(reference[3], "eval", "{function: {use: cec2022, id: 7}, dimension: 20}");
        Assert.Equal(Workspace.Number(reference[2]), Workspace.Number(Evaluate().Output), 1e-9);

        string path = workspace.PathOf("data/cec2022/M_7_D20.doubles.gz");
        byte[] damaged = File.ReadAllBytes(path);
        damaged[damaged.Length / 2] ^= 1;
        File.WriteAllBytes(path, damaged);
        Assert.Contains("The data of cec2022 is damaged", Evaluate().Error);
    }

    [SkippableFact]
    public void The_organisers_files_of_2017_are_accepted()
    {
        using var workspace = new Workspace();
        CecData.ProvideFor(workspace, "cec2017");
        Assert.True(InstalledData.IsComplete(DataManifest.Of("cec2017"), workspace.Environment[InstalledData.Variable]));
    }

    private static Workspace WithEmptyDataFolder()
    {
        var workspace = new Workspace();
        workspace.Environment[InstalledData.Variable] = workspace.PathOf("data");
        return workspace;
    }

    private static double[][] Read(byte[] zip) => DataSource.ReadArchive(Manifest, new MemoryStream(zip), "toy.zip");

    private static byte[] Zip(params (string Path, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string text) in files)
            {
                using Stream entry = zip.CreateEntry(path).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Answers one request, with a body that may be shorter than it promises.</summary>
    private sealed class LoopbackServer : IDisposable
    {
        private readonly TcpListener _listener = new(IPAddress.Loopback, port: 0);

        public LoopbackServer(string status, byte[] body, int promised)
        {
            _listener.Start();
            _ = AnswerAsync([.. Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nContent-Length: {promised}\r\n\r\n"), .. body]);
        }

        public Uri Address => new($"http://{_listener.LocalEndpoint}/archive.zip");

        public void Dispose() => _listener.Dispose();

        private async Task AnswerAsync(byte[] answer)
        {
            using TcpClient client = await _listener.AcceptTcpClientAsync().ConfigureAwait(false);
            using var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync().ConfigureAwait(false) is { Length: > 0 })
            {
                // The request is read to its end, or closing would reset the connection.
            }

            await client.GetStream().WriteAsync(answer).ConfigureAwait(false);
        }
    }
}
