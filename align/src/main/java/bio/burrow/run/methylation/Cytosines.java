package bio.burrow.run.methylation;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.options.AnalysisOptions;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * What one read shows at the cytosines of its converted strand, in the order of the reference. It
 * is used again.
 */
final class Cytosines {
  private static final int C = 1;
  private static final int G = 2;

  /** The quality of a read that has none. */
  private static final int SURE = 255;

  private final Reference reference;
  private final AnalysisOptions options;
  private final LongArrayList positions = new LongArrayList();

  /** The read's letter, and above it its quality. */
  private final IntArrayList calls = new IntArrayList();

  private byte[] codes = {};
  private boolean isTop;

  Cytosines(Reference reference, AnalysisOptions options) {
    this.reference = reference;
    this.options = options;
  }

  /** By the tags of Bismark or bwa-meth, or else as in a directional library. */
  static boolean isTopStrand(SAMRecord read) {
    if (read.getAttribute("XG") instanceof String genome) {
      return genome.equals("CT");
    }
    return read.getAttribute("YD") instanceof String strand
        ? strand.equals("f")
        : read.getReadNegativeStrandFlag() == TemplateNotes.isSecond(read);
  }

  void clear() {
    positions.clear();
    calls.clear();
  }

  void load(SAMRecord read, Contig contig) {
    isTop = isTopStrand(read);
    int length = read.getReadLength();
    int mate = TemplateNotes.isSecond(read) ? 2 : 0;
    int reverse = read.getReadNegativeStrandFlag() ? 1 : 0;
    int first = options.ignoredCycles().get(mate + reverse);
    int limit = length - options.ignoredCycles().get(mate + 1 - reverse);
    for (AlignmentBlock block : read.getAlignmentBlocks()) {
      int offset = block.getReadStart() - 1;
      int from = Math.max(first, offset);
      int to = Math.min(limit, offset + block.getLength());
      if (from < to) {
        add(read, from, to, contig.start() + block.getReferenceStart() - 1 + from - offset);
      }
    }
  }

  int size() {
    return positions.size();
  }

  /** Past the last one, it is the greatest long. */
  long position(int number) {
    return number < size() ? positions.getLong(number) : Long.MAX_VALUE;
  }

  int letter(int number) {
    return calls.getInt(number) & 0xFF;
  }

  int quality(int number) {
    return calls.getInt(number) >> Byte.SIZE;
  }

  boolean isMethylated(int number) {
    return letter(number) == (isTop ? 'C' : 'G');
  }

  boolean isConverted(int number) {
    return letter(number) == (isTop ? 'T' : 'A');
  }

  private void add(SAMRecord read, int from, int to, long start) {
    codes = ByteArrays.grow(codes, to - from + 2, 0);
    // A contig has a separator on each side.
    reference.copyCodes(start - 1, start + to - from + 1, codes, 0);
    byte[] bases = read.getReadBases();
    byte[] qualities = read.getBaseQualities();
    int own = isTop ? C : G;
    int step = isTop ? 1 : -1;
    boolean takesAll = options.allContexts();
    for (int at = from, i = 1; at < to; at++, i++) {
      if (codes[i] == own & (takesAll | codes[i + step] == 3 - own)) {
        positions.add(start + i - 1);
        calls.add((qualities.length == 0 ? SURE : qualities[at] & 0xFF) << Byte.SIZE | bases[at]);
      }
    }
  }
}
