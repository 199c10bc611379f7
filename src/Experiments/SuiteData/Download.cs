namespace PsoPlug.Experiments.SuiteData;

/// <summary>Fetches an archive into memory.</summary>
internal static class Download
{
    private const int MaxBytes = 64 << 20;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(60);

    /// <param name="address">Where the archive is.</param>
    /// <param name="progress">Hears the bytes received so far, and how many there will be if the server says so.</param>
    public static MemoryStream Fetch(Uri address, Action<long, long?> progress)
    {
        try
        {
            return FetchAsync(address, progress).GetAwaiter().GetResult();
        }
        catch (HttpRequestException fault)
        {
            throw Failure(address, fault.Message);
        }
        catch (IOException)
        {
            throw Failure(address, "The download was cut off.");
        }
        catch (OperationCanceledException)
        {
            throw Failure(address, $"The server sent nothing for {LongestSilence.TotalSeconds} s.");
        }
    }

    private static async Task<MemoryStream> FetchAsync(Uri address, Action<long, long?> progress)
    {
        // The system's proxy cannot reach this machine's own addresses.
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback });
        using var silence = new CancellationTokenSource(LongestSilence);
        using HttpResponseMessage response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, silence.Token);
        if (!response.IsSuccessStatusCode)
        {
            throw Failure(address, $"The server answered {(int)response.StatusCode} {Names.Printable(response.ReasonPhrase ?? "")}.");
        }

        using Stream body = await response.Content.ReadAsStreamAsync(silence.Token);
        var archive = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (true)
        {
            silence.CancelAfter(LongestSilence);
            int read = await body.ReadAsync(block, silence.Token);
            if (read == 0)
            {
                return archive;
            }

            archive.Write(block, 0, read);
            if (archive.Length > MaxBytes)
            {
                throw Failure(address, $"It is larger than the limit of {MaxBytes >> 20} MB, so it is not the organisers' archive.");
            }

            progress(archive.Length, response.Content.Headers.ContentLength);
        }
    }

    private static UserException Failure(Uri address, string cause) =>
        new(
            $"{address.AbsoluteUri} could not be downloaded. {cause}\n"
                + "Nothing was installed. Try again, or fetch the archive on another machine and give its path with --from.",
            ExitCode.Failed
        );
}
