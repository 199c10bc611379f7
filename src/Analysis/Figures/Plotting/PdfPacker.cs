using System.IO.Compression;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace PsoPlug.Analysis.Figures.Plotting;

/// <summary>Compresses a PDF's streams. PDFsharp's own compression leaves out their checksums, which publishers' checks reject.</summary>
internal static class PdfPacker
{
    /// <summary>The first with transparency. pdflatex warns of any above 1.5.</summary>
    private const int Version = 14;

    public static byte[] Pack(byte[] plain)
    {
        using PdfDocument document = PdfReader.Open(new MemoryStream(plain), PdfDocumentOpenMode.Modify);
        document.Version = Version;
        document.Options.NoCompression = true;
        document.Options.CompressContentStreams = false;
        foreach (PdfDictionary owner in document.Internals.GetAllObjects().OfType<PdfDictionary>().Where(each => each.Stream is not null))
        {
            owner.Stream.Value = Deflate(owner.Stream.UnfilteredValue);
            owner.Elements.SetName("/Filter", "/FlateDecode");
        }

        using var packed = new MemoryStream();
        document.Save(packed);
        return packed.ToArray();
    }

    private static byte[] Deflate(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(content);
        }

        return packed.ToArray();
    }
}
