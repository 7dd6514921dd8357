extern alias board;

using CsCheck;
using CuffMonitor.Simulator.Ports;
using Chip = board::CuffMonitor.Board.Simulated.Chip;
using FlashFiles = board::CuffMonitor.Board.FlashFiles;

namespace CuffMonitor.Tests.Board;

[Collection(nameof(WiredChip))]
public sealed class FlashFilesTests
{
    private static readonly Gen<string> Names = Gen.Char["abc"].Select(letter => $"{letter}");

    [Fact]
    public void Whatever_it_keeps_of_a_file_it_answers_as_plain_storage_does() =>
        Gen.Select(Gen.Int[0, 9], Names, Gen.Int[0, 1100], Gen.Byte.Array[1, 700]).Array[40].Sample(
            steps =>
            {
                Chip.Current = new WiredChip();
                var files = new FlashFiles();
                var plain = new MemoryFlash();
                foreach ((int kind, string name, int offset, byte[] data) in steps)
                {
                    byte[] read = new byte[data.Length], expected = new byte[data.Length];
                    Assert.True(kind switch
                    {
                        0 => files.Delete(name) && plain.Delete(name),
                        1 or 2 => files.Append(name, data) && plain.Append(name, data),
                        3 or 4 => files.Length(name) == plain.Length(name),
                        _ => files.Read(name, offset, read)
                            ? plain.Read(name, offset, expected) && read.SequenceEqual(expected)
                            : !plain.Read(name, offset, expected),
                    });
                }
            },
            threads: 1);
}
