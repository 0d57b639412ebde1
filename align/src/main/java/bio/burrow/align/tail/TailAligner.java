package bio.burrow.align.tail;

import bio.burrow.align.GroupModel;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.TrainingSample;
import bio.burrow.align.junction.JunctionEvidence;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadRange;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.dp.Cigar;
import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Aligns a short read once more without its poly-A tail, or poly-T head, and without the barcode or
 * adapter beyond that. Only the genome can tell a tail from a run of A that belongs to the locus,
 * so the whole read goes first, and stands if it aligns on past the run.
 */
public final class TailAligner implements ReadAligner {
  /** So many bases beyond a run do not align by chance. */
  private static final int SURE_BEYOND = 16;

  /** With fewer bases before it, a run is no tail of anything that could be placed. */
  private static final int LEAST_BODY = 12;

  private static final int LEAST_OF_DNA = 20;

  private final ReadAligner aligner;
  private final boolean isRna;
  private final int leastRun;

  /**
   * In RNA tails are common, and the aligner leaves out one that ends the read. In DNA a run that
   * the locus has too is taken for the genome's.
   */
  public TailAligner(ReadAligner aligner, boolean isRna) {
    this.aligner = aligner;
    this.isRna = isRna;
    leastRun = isRna ? PolyA.LEAST_TAIL : LEAST_OF_DNA;
  }

  @Override
  public List<AlignedRead> alignSingles(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(reads, 1, models, explained);
  }

  @Override
  public List<AlignedRead> alignPairs(
      List<Sequence> reads, List<GroupModel> models, Set<String> explained) {
    return align(reads, 2, models, explained);
  }

  @Override
  public List<TrainingSample> sample(List<Sequence> reads, int readsOfEach) {
    return aligner.sample(reads, readsOfEach);
  }

  /** No junction is learnt from what may be a tail. */
  @Override
  public void seekJunctions(
      List<Sequence> reads, int readsOfEach, Junctions annotated, JunctionEvidence evidence) {
    aligner.seekJunctions(
        reads.stream().map(read -> cut(read, bodyOfUnmapped(read))).toList(),
        readsOfEach,
        annotated,
        evidence);
  }

  private List<AlignedRead> align(
      List<Sequence> reads, int readsOfEach, List<GroupModel> models, Set<String> explained) {
    List<AlignedRead> aligned = attempt(reads, readsOfEach, models, explained);
    List<Integer> numbers = new ArrayList<>();
    List<ReadRange> bodies = new ArrayList<>();
    List<Sequence> again = new ArrayList<>();
    List<GroupModel> theirModels = new ArrayList<>();
    for (int first = 0, last = readsOfEach - 1;
        last < reads.size();
        first += readsOfEach, last += readsOfEach) {
      if (hasTail(aligned.get(first)) || (last > first && hasTail(aligned.get(last)))) {
        theirModels.add(models.get(first / readsOfEach));
        for (int i = first; i <= last; i++) {
          numbers.add(i);
          bodies.add(bodyOf(aligned.get(i)));
          again.add(cut(reads.get(i), bodies.getLast()));
        }
      }
    }
    List<AlignedRead> second =
        again.isEmpty() ? List.of() : attempt(again, readsOfEach, theirModels, explained);
    for (int i = 0; i < second.size(); i++) {
      int number = numbers.get(i);
      aligned.set(number, second.get(i).ofWhole(reads.get(number), bodies.get(i).from()));
    }
    return aligned;
  }

  private List<AlignedRead> attempt(
      List<Sequence> reads, int readsOfEach, List<GroupModel> models, Set<String> explained) {
    return readsOfEach == 1
        ? aligner.alignSingles(reads, models, explained)
        : aligner.alignPairs(reads, models, explained);
  }

  private boolean hasTail(AlignedRead aligned) {
    Part primary = aligned.primary();
    return (primary == null || !isPlainlyWhole(primary.alignment()))
        && bodyOf(aligned).length() < aligned.read().bases().length;
  }

  /** In RNA, a tail may also have been spliced on. */
  private boolean isPlainlyWhole(Alignment alignment) {
    int clip = Math.max(alignment.leftClip(), alignment.rightClip());
    return isRna ? clip == 0 && alignment.cigar().size() == 1 : 2 * clip < leastRun;
  }

  /** The bases that are to be aligned. */
  private ReadRange bodyOf(AlignedRead aligned) {
    int length = aligned.read().bases().length;
    if (aligned.parts().isEmpty() || length > Query.LONGEST_SHORT_READ) {
      return bodyOfUnmapped(aligned.read());
    }
    int from = length - endOfBody(aligned, true);
    int to = endOfBody(aligned, false);
    return to - from < LEAST_BODY ? new ReadRange(0, length) : new ReadRange(from, to);
  }

  /** The longest run is taken for the tail. */
  private ReadRange bodyOfUnmapped(Sequence read) {
    int length = read.bases().length;
    ReadRange body = new ReadRange(0, length);
    int longest = 0;
    for (int strand = 0; strand < 2 && length <= Query.LONGEST_SHORT_READ; strand++) {
      for (ReadRange run : PolyA.runs(read.bases(), strand == 1, leastRun)) {
        if (run.from() >= LEAST_BODY && run.length() > longest) {
          longest = run.length();
          body = new ReadRange(0, isRna ? run.to() : run.from()).along(strand == 1, length);
        }
      }
    }
    return body;
  }

  /** Along one strand of the read, where the first run lies that no part gets past. */
  private int endOfBody(AlignedRead aligned, boolean reverse) {
    int length = aligned.read().bases().length;
    for (ReadRange run : PolyA.runs(aligned.read().bases(), reverse, leastRun)) {
      if (run.from() >= LEAST_BODY
          && aligned.parts().stream()
              .noneMatch(part -> getsPast(aligned, part.alignment(), reverse, run))) {
        return isRna ? run.to() : run.from();
      }
    }
    return length;
  }

  private boolean getsPast(
      AlignedRead aligned, Alignment alignment, boolean reverse, ReadRange run) {
    int length = aligned.read().bases().length;
    boolean turned = alignment.reverse() != reverse;
    int end = length - (turned ? alignment.leftClip() : alignment.rightClip());
    int start = turned ? alignment.rightClip() : alignment.leftClip();
    if (!isRna) {
      // The run alone fits any long run of the genome.
      int outside = end - start - run.overlap(new ReadRange(start, end));
      return 2 * end > run.from() + run.to() && (outside >= SURE_BEYOND || aligned.proper());
    }
    return end - Math.max(start, run.to()) >= SURE_BEYOND
        || (end == length
            && lastExon(alignment.cigar(), turned) >= length - run.from() + LEAST_BODY);
  }

  /** The bases of the read after its last intron, or before its first. */
  private static int lastExon(Cigar cigar, boolean turned) {
    return IntStream.range(0, cigar.size())
        .map(i -> turned ? i : cigar.size() - 1 - i)
        .takeWhile(i -> cigar.kind(i) != Cigar.SKIP)
        .map(cigar::queryLength)
        .sum();
  }

  private static Sequence cut(Sequence read, ReadRange body) {
    byte[] qualities = read.qualities();
    return body.length() == read.bases().length
        ? read
        : new Sequence(
            read.name(),
            Arrays.copyOfRange(read.bases(), body.from(), body.to()),
            qualities.length == 0
                ? qualities
                : Arrays.copyOfRange(qualities, body.from(), body.to()));
  }
}
