package bio.burrow.index.fm;

import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.SuffixBlock;
import bio.burrow.index.suffix.SuffixSorter;
import bio.burrow.index.suffix.Text;
import bio.burrow.index.work.Observer;
import java.io.IOException;
import java.util.function.LongConsumer;

/** Turns the sorter's stream for a text of both strands into the parts of an FM-index. */
public final class FmEncoder {
  private final Text text;
  private final Outputs out;
  private final int sampleInterval;
  private long row;
  private long previousPosition = -1;
  private int previousLcp;

  /**
   * Where the parts go.
   *
   * @param separators takes the row and the position of each suffix that starts a stretch
   */
  public record Outputs(
      Bwt.Encoder bwt,
      PackedInts.Encoder samples,
      LongConsumer separators,
      KmerTable.Encoder kmers,
      UniqueLengths uniqueLengths) {}

  /** The sample interval is a power of two. */
  public FmEncoder(Text text, int sampleInterval, Outputs out) {
    this.text = text;
    this.sampleInterval = sampleInterval;
    this.out = out;
  }

  /** A row for each base and for each separator. */
  public static long rowsOf(Text text) {
    return text.stretches().totalBases() + text.stretches().count();
  }

  /** How many rows are sampled. */
  public static long samplesOf(Text text, int interval) {
    Stretches stretches = text.stretches();
    long count = 0;
    for (int i = 0; i < stretches.count(); i++) {
      count +=
          Math.ceilDiv(stretches.end(i), interval) - Math.ceilDiv(stretches.start(i), interval);
    }
    return count;
  }

  public void encode(SortSettings settings, Observer observer) throws IOException {
    for (; row < text.stretches().count(); row++) {
      out.bwt.add(text.bases().code(text.stretches().end((int) row) - 1), false);
    }
    SuffixSorter.sort(text, settings, observer, this::addBlock);
    settlePrevious(0);
    out.bwt.finish();
    out.samples.finish();
    out.kmers.finish(row);
  }

  private void addBlock(SuffixBlock block) {
    int intervalBits = Integer.numberOfTrailingZeros(sampleInterval);
    for (int i = 0; i < block.size(); i++, row++) {
      long position = block.position(i);
      int letter = block.leftLetter(i);
      boolean sampled = (position & sampleInterval - 1) == 0;
      out.bwt.add(letter, sampled);
      if (sampled) {
        out.samples.add(position >>> intervalBits);
      }
      if (letter == Bases.OTHER) {
        out.separators.accept(row);
        out.separators.accept(position);
      }
      out.kmers.add(row, position, block.lcp(i));
      settlePrevious(block.lcp(i));
      previousPosition = position;
      previousLcp = block.lcp(i);
    }
  }

  /** A suffix shares the most with one of its two neighbours, so it waits for the second. */
  private void settlePrevious(int lcpWithNext) {
    if ((previousPosition & UniqueLengths.STRIDE - 1) == 0
        && previousPosition < text.length() / 2) {
      out.uniqueLengths.set(previousPosition, Math.max(previousLcp, lcpWithNext));
    }
  }
}
