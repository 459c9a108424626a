namespace Plain;

/// <summary>A stranger's format: after a first line PLAIN, each line is "id path value".</summary>
public sealed class PlainImporter : Importer
{
    public override bool Recognises(ImportFile file) => file.Start.StartsWith("PLAIN", StringComparison.Ordinal);

    public override void Read(ImportFile file, ImportContents contents)
    {
        var lines = file.ReadText().Split('\n')
            .Select((line, index) => (Words: line.Split(' '), At: new Origin(file.Name, index + 1))).Skip(1);
        foreach (var values in lines.GroupBy(line => line.Words[0]))
        {
            var member = contents.AddMember(values.Key, values.First().At);
            foreach (var (words, at) in values)
            {
                if (words is not [_, var path, var value])
                {
                    throw new ImportException("expected three words", at);
                }

                member.Set(path, value, at);
            }
        }
    }
}
