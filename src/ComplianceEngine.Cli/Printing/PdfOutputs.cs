using ComplianceEngine.Cli.Output;

namespace ComplianceEngine.Cli.Printing;

/// <summary>Delivers reports among which may be PDFs. One that cannot be printed costs none of the others.</summary>
internal sealed class PdfOutputs(string? browser, DateOnly date)
{
    private readonly PdfPrinter _printer = new(browser, TimeSpan.FromMinutes(5));

    /// <exception cref="InputException">An output could not be written, or a PDF could not be printed.</exception>
    public void Deliver(
        IReadOnlyList<Destination> destinations,
        Terminal terminal,
        Action<Destination, Stream> write,
        Func<Destination, bool, string> render)
    {
        var printed = new Dictionary<Destination, byte[]>();
        var unprinted = new List<(string Path, byte[] Html, string Cause)>();
        foreach (var destination in destinations.Where(destination => destination.IsPdf))
        {
            using var html = new MemoryStream();
            write(destination, html);
            try
            {
                printed[destination] = _printer.Print(html.ToArray(), date);
            }
            catch (IOException e)
            {
                unprinted.Add((destination.Path ?? "", html.ToArray(), e.Message));
            }
        }

        void WriteOrCopy(Destination destination, Stream stream)
        {
            if (destination.IsPdf)
            {
                stream.Write(printed[destination]);
            }
            else
            {
                write(destination, stream);
            }
        }

        var ready = destinations.Where(destination => !destination.IsPdf || printed.ContainsKey(destination));
        Delivery.Send([.. ready], terminal, WriteOrCopy, render);
        InputException.ThrowIfAny([.. unprinted.Select(pdf => new Problem(
            $"not written: {pdf.Cause}. The report is kept as {Keep(pdf.Html, pdf.Path)}, which a browser can print",
            pdf.Path))]);
    }

    /// <summary>Takes the first free name beside the PDF's, unless the same page is already there.</summary>
    private static string Keep(byte[] html, string pdf)
    {
        var path = Enumerable.InfiniteSequence(1, 1)
            .Select(number => Path.ChangeExtension(pdf, number == 1 ? ".html" : $".{number}.html"))
            .First(name => !Path.Exists(name) || (File.Exists(name) && File.ReadAllBytes(name).SequenceEqual(html)));
        if (!Path.Exists(path))
        {
            using var files = new OutputFiles();
            files.Draft(path, file => file.Write(html));
            files.Commit();
        }

        return path;
    }
}
