package bio.burrow.index.fm;

import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.SuffixBlock;
import bio.burrow.index.suffix.SuffixSorter;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.function.LongConsumer;

/** Turns the sorter's stream for a text of both strands into the parts of an FM-index. */
public final class FmEncoder {
  private final Text text;
  private final Outputs out;
  private final int sampleInterval;
  private long row;

  /** The last suffix so far, whose unique length waits for its second neighbour. */
  private long lastPosition = -1;

  private int lastLcp;

  /** The places in a block whose positions are multiples of the stride. */
  private int[] onStride = {};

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
  public static long samplesOf(Stretches stretches, int interval) {
    long count = 0;
    for (int i = 0; i < stretches.count(); i++) {
      count +=
          Math.ceilDiv(stretches.end(i), interval) - Math.ceilDiv(stretches.start(i), interval);
    }
    return count;
  }

  public void encode(SortSettings settings, Observer observer) throws IOException {
    for (; row < text.stretches().count(); row++) {
      out.bwt.add(text.bases().code(text.stretches().end((int) row) - 1), 0);
    }
    SuffixSorter.sort(text, settings, observer, this::addBlock);
    setUniqueLength(lastPosition, lastLcp);
    out.bwt.finish();
    out.samples.finish();
    out.kmers.finish(row);
  }

  private void addBlock(SuffixBlock block) {
    int count = addRows(block);
    int intervalBits = Integer.numberOfTrailingZeros(sampleInterval);
    for (int i = 0; i < count; i++) {
      long position = block.position(onStride[i]);
      if ((position & sampleInterval - 1) == 0) {
        out.samples.add(position >>> intervalBits);
      }
    }
    // A suffix shares the most with one of its two neighbours.
    setUniqueLength(lastPosition, Math.max(lastLcp, block.lcp(0)));
    int last = block.size() - 1;
    for (int i = 0; i < count && onStride[i] < last; i++) {
      int at = onStride[i];
      setUniqueLength(block.position(at), Math.max(block.lcp(at), block.lcp(at + 1)));
    }
    lastPosition = block.position(last);
    lastLcp = block.lcp(last);
  }

  /** Lists the rows on the stride with no branch, which could not be predicted, and counts them. */
  private int addRows(SuffixBlock block) {
    onStride = IntArrays.grow(onStride, block.size(), 0);
    int stride = Math.min(sampleInterval, UniqueLengths.STRIDE);
    int count = 0;
    for (int i = 0; i < block.size(); i++) {
      long position = block.position(i);
      int letter = block.leftLetter(i);
      out.bwt.add(letter, isMultiple(position, sampleInterval));
      onStride[count] = i;
      count += isMultiple(position, stride);
      if (letter == Bases.OTHER) {
        out.separators.accept(row + i);
        out.separators.accept(position);
      }
      out.kmers.add(row + i, position, block.lcp(i), block.endsWithin(i, out.kmers.length()));
    }
    row += block.size();
    return count;
  }

  /** 1 or 0. */
  private static int isMultiple(long position, int powerOfTwo) {
    return ((int) position & powerOfTwo - 1) - 1 >>> 31;
  }

  private void setUniqueLength(long position, int longestLcp) {
    if (position % UniqueLengths.STRIDE == 0 && 2 * position < text.length()) {
      out.uniqueLengths.set(position, longestLcp);
    }
  }
}
