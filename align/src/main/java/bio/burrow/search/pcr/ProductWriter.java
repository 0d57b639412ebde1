package bio.burrow.search.pcr;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Letters;
import bio.burrow.io.output.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes products as rows of BED6+, and as FASTA. Each reads from its forward primer, where it has
 * one of each kind.
 */
public final class ProductWriter implements Reaction.Sink {
  private static final int LINE = 60;

  private final Reference reference;
  private final OutputStream rows;
  private final @Nullable OutputStream fasta;
  private final Set<PrimerPair> fruitful = Collections.newSetFromMap(new IdentityHashMap<>());

  public ProductWriter(Reference reference, OutputStream rows, @Nullable OutputStream fasta) {
    this.reference = reference;
    this.rows = rows;
    this.fasta = fasta;
  }

  /** Whether there was a product of a pair's own primers. */
  public boolean hasProduct(PrimerPair pair) {
    return fruitful.contains(pair);
  }

  @Override
  public void accept(Contig contig, Site left, Site right) throws IOException {
    boolean reverse = !left.isForward() && right.isForward();
    Site first = reverse ? right : left;
    Site second = reverse ? left : right;
    boolean own = first.pair() == second.pair();
    if (own) {
      fruitful.add(first.pair());
    }
    String name =
        Cells.guarded(own ? first.pair().name() : first.pair().name() + "+" + second.pair().name());
    String strand = left.isForward() == right.isForward() ? "." : reverse ? "-" : "+";
    long start = left.start() - contig.start();
    long end = right.end() - contig.start();
    String kinds = (first.isForward() ? "F" : "R") + (second.isForward() ? "F" : "R");
    write(
        rows,
        Stream.of(
                contig.name(),
                start,
                end,
                name,
                first.mismatches() + second.mismatches(),
                strand,
                end - start,
                first.mismatches(),
                second.mismatches(),
                kinds)
            .map(String::valueOf)
            .collect(Collectors.joining("\t")));
    if (fasta != null) {
      write(
          fasta, ">" + contig.name() + ":" + (start + 1) + "-" + end + "(" + strand + ") " + name);
      byte[] letters = lettersOf(contig, left.start(), right.end(), reverse);
      for (int at = 0; at < letters.length; at += LINE) {
        fasta.write(letters, at, Math.min(LINE, letters.length - at));
        fasta.write('\n');
      }
    }
  }

  private byte[] lettersOf(Contig contig, long from, long to, boolean reverse) {
    byte[] letters = new byte[(int) (to - from)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = reference.letter(contig.asCircle().wrap(from + i));
    }
    return reverse ? Letters.reverseComplement(letters) : letters;
  }

  private static void write(OutputStream out, String line) throws IOException {
    out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
