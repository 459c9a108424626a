using ComplianceEngine.Input;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Midas;

/// <summary>The blocks of a MIDAS text file. Blocks of one name are put together.</summary>
internal sealed class MgtText
{
    private readonly Dictionary<string, List<MgtRecord>> _blocks = [];

    public MgtText(string text, string file)
    {
        Units? units = null;
        var block = "";
        var number = 0;

        // The lines so far of a record that a backslash continues, and the number of the first.
        var (continued, firstNumber) = ("", 0);
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            number++;
            firstNumber = continued.Length == 0 ? number : firstNumber;
            var line = (raw.IndexOf(';') is >= 0 and var comment ? raw[..comment] : raw).Trim();
            if (line is ['*', .. var name])
            {
                block = name.ToString().Split(',')[0].Trim().ToUpperInvariant();
                continued = "";
            }
            else if (line is [.. var start, '\\'])
            {
                continued = $"{continued}{start} ";
            }
            else if (!line.IsEmpty)
            {
                var fields = string.Concat(continued, line).Split(',', StringSplitOptions.TrimEntries);
                var record = new MgtRecord(fields, file, firstNumber, units);
                units = block == "UNIT" ? UnitsOf(record) : units;
                _blocks.TryAdd(block, []);
                _blocks[block].Add(record);
                continued = "";
            }

            if (block == "ENDDATA")
            {
                return;
            }
        }

        const string CutOff = "the file ends without *ENDDATA, so it is cut off; export it again";
        throw new ImportException(CutOff, new(file, number));
    }

    public List<MgtRecord> this[string block] => _blocks.GetValueOrDefault(block, []);

    public IEnumerable<MgtRecord> Starting(string prefix) =>
        _blocks.Where(block => block.Key.StartsWith(prefix, StringComparison.Ordinal)).SelectMany(block => block.Value);

    private static Units UnitsOf(MgtRecord record) => Units.Of(record[0], record[1]) ?? throw record.Error(
        $"found {Suggestion.Quote($"{record[0]}, {record[1]}")}; "
        + "expected N, KN, KGF, TONF, LBF or KIPS, then MM, CM, M, IN or FT");
}
