using System.Text;

namespace PsoPlug.Host.Commands;

internal static class ConsoleEncoding
{
    /// <summary>Windows would use a code page that lacks most letters. Elsewhere the locale decides.</summary>
    public static void UseUtf8()
    {
        if (!OperatingSystem.IsWindows())
        {
            return;
        }

        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        try
        {
            // The code page is the console window's, and outlives this process.
            Encoding before = Console.OutputEncoding;
            Console.OutputEncoding = utf8;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Restore(before);
        }
        catch (IOException)
        {
            // There is no console window, so the output goes to a file or a pipe.
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
            Console.SetError(new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
        }
    }

    private static void Restore(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // The window has been closed.
        }
    }
}
