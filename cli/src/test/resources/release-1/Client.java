import bio.burrow.Aligner;
import bio.burrow.SearchQuery;
import bio.burrow.Searcher;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.fastq.FastqRecord;
import java.nio.file.Path;
import java.util.List;

/** The source of Client.class, which was compiled against f06b6ed and must never be compiled again. */
public class Client {
  public static void main(String[] args) throws Exception {
    Path genome = Path.of(args[0]);
    String bases = "AAAGGTGCTTAAACAAGCAATCATGCACACTTCTGCAACA";
    String mate = "CAGTAGCTGACTACAGGCACATGCCATCACACTCAAGCTA";
    var firsts = List.of(new FastqRecord("pair/1", bases, "", "I".repeat(40)));
    var seconds = List.of(new FastqRecord("pair/2", mate, "", "I".repeat(40)));
    try (Aligner aligner = Aligner.open(genome)) {
      IO.println(aligner.header().getSequence(0).getSequenceName());
      show(aligner.align("read", bases));
      show(aligner.align(firsts));
      show(aligner.alignPairs(firsts, seconds));
      show(aligner.alignPairs(firsts, seconds, 400, 50));
    }
    SearchQuery guide = SearchQuery.of("ACAAATGGAAATTTTAGAAGNGG");
    try (Searcher searcher = Searcher.open(genome)) {
      searcher.search(guide.withMismatches(1).withExactMask("last:3"), IO::println);
      searcher.search(guide.withEdits(1).onForwardStrand(), hit -> IO.println(hit.start()));
      searcher.matches(genome, Searcher.MatchKind.MUM, 10_000, IO::println);
    }
    Searcher.scan(genome, guide, hit -> IO.println(hit.bases()));
  }

  private static void show(List<SAMRecord> records) {
    for (SAMRecord record : records) {
      IO.println(record.getFlags() + " " + record.getAlignmentStart() + " " + record.getCigar());
    }
  }
}
