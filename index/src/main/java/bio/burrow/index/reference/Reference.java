package bio.burrow.index.reference;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.io.input.EightBytes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A genome. Its contigs lie end to end on one axis, with one empty position before the first and
 * after each, so that a contig's end separates bases just as an N does.
 */
public final class Reference {
  private final List<Contig> contigs;
  private final SortedPositions contigStarts;
  private final PackedBases bases;
  private final LetterRuns letterRuns;
  private final Spelling spelling;
  private final Stretches stretches;
  private final BitSet circles;

  public Reference(
      List<Contig> contigs, PackedBases bases, LetterRuns letterRuns, Spelling spelling) {
    this.contigs = List.copyOf(contigs);
    long[] starts = new long[contigs.size()];
    Arrays.setAll(starts, contig -> contigs.get(contig).start());
    this.contigStarts = new SortedPositions(starts);
    this.bases = bases;
    this.letterRuns = letterRuns;
    this.spelling = spelling;
    this.stretches = findStretches(contigs, letterRuns);
    this.circles = new BitSet();
  }

  private Reference(Reference linear, BitSet circles) {
    this.contigs = linear.contigs;
    this.contigStarts = linear.contigStarts;
    this.bases = linear.bases;
    this.letterRuns = linear.letterRuns;
    this.spelling = linear.spelling;
    this.stretches = linear.stretches;
    this.circles = circles;
  }

  /** The same genome, in which the contigs of these numbers end where they begin. */
  public Reference withCircles(BitSet numbers) {
    return new Reference(this, numbers);
  }

  public boolean hasCircles() {
    return !circles.isEmpty();
  }

  public boolean isCircular(int contig) {
    return circles.get(contig);
  }

  /** Null for a linear contig. */
  public @Nullable Circle circle(int contig) {
    return isCircular(contig) ? contigs.get(contig).asCircle() : null;
  }

  public List<Contig> contigs() {
    return contigs;
  }

  public PackedBases bases() {
    return bases;
  }

  public LetterRuns letterRuns() {
    return letterRuns;
  }

  public Spelling spelling() {
    return spelling;
  }

  public GenomeSize size() {
    long bytes = bases.words().byteSize() + spelling.changes().byteSize();
    return GenomeSize.of(contigs, letterRuns.count(), bytes / Long.BYTES);
  }

  public Stretches stretches() {
    return stretches;
  }

  /** The length of the axis, empty positions included. */
  public long length() {
    return contigs.getLast().end() + 1;
  }

  /** The index of the last contig that starts at or before a position, or else of the first. */
  public int contigAt(long position) {
    return Math.max(0, contigStarts.rank(position + 1) - 1);
  }

  /** The code of the base at any position, which is {@link Bases#OTHER} outside a stretch. */
  public int code(long position) {
    return stretches.basesFrom(position) == 0 ? Bases.OTHER : bases.code(position);
  }

  /** Writes the codes of {@code [from, to)}, which must lie in one contig, from an offset on. */
  public void copyCodes(long from, long to, byte[] into, int offset) {
    int length = (int) (to - from);
    for (int done = 0; done < length; done += Bases.PER_WORD) {
      long window = bases.window(from + done);
      int end = offset + Math.min(length, done + Bases.PER_WORD);
      int at = offset + done;
      for (; at + Long.BYTES <= end; at += Long.BYTES, window <<= 16) {
        EightBytes.set(into, at, Bases.unpackEight(window >>> 48));
      }
      for (; at < end; at++, window <<= 2) {
        into[at] = (byte) (window >>> 62);
      }
    }

    fillRuns(from, to, into, offset, run -> Bases.OTHER);
  }

  /** As {@link #copyCodes}, but a range that leaves its contig comes in again at the other end. */
  public void copyCodesAround(Contig contig, long from, long to, byte[] into, int offset) {
    for (long done = 0, count; done < to - from; done += count) {
      long start = contig.asCircle().wrap(from + done);
      count = Math.min(to - from - done, contig.end() - start);
      copyCodes(start, start + count, into, offset + (int) done);
    }
  }

  /** Writes the upper-case letters of {@code [from, to)}, which must lie in one contig. */
  public void copyLetters(long from, long to, byte[] into) {
    copyCodes(from, to, into, 0);
    for (int i = 0; i < to - from; i++) {
      into[i] = Bases.letter(into[i]);
    }
    fillRuns(from, to, into, 0, letterRuns::letter);
  }

  /**
   * Some letters of a contig, cut at its end, as CRAM sees them: in upper case, but with a U still
   * a U.
   */
  public byte[] spelt(Contig contig, int start, int length) {
    byte[] letters = new byte[Math.clamp(contig.length() - start, 0, length)];
    copyLetters(contig.start() + start, contig.start() + start + letters.length, letters);
    spelling.applyInUpperCase(contig.start() + start, letters, letters.length);
    return letters;
  }

  private void fillRuns(long from, long to, byte[] into, int offset, IntUnaryOperator valueOfRun) {
    for (int run = letterRuns.atOrAfter(from);
        run < letterRuns.count() && letterRuns.start(run) < to;
        run++) {
      int start = (int) (Math.max(from, letterRuns.start(run)) - from);
      int end = (int) (Math.min(to, letterRuns.end(run)) - from);
      Arrays.fill(into, offset + start, offset + end, (byte) valueOfRun.applyAsInt(run));
    }
  }

  /** The upper-case letter at a position inside a contig. */
  public byte letter(long position) {
    int run = letterRuns.atOrAfter(position);
    return run < letterRuns.count() && letterRuns.start(run) <= position
        ? letterRuns.letter(run)
        : Bases.letter(bases.code(position));
  }

  private static Stretches findStretches(List<Contig> contigs, LetterRuns runs) {
    LongArrayList bounds = new LongArrayList();
    int run = 0;
    for (Contig contig : contigs) {
      long start = contig.start();
      for (; run < runs.count() && runs.start(run) < contig.end(); run++) {
        addStretch(bounds, start, runs.start(run));
        start = runs.end(run);
      }
      addStretch(bounds, start, contig.end());
    }
    return new Stretches(bounds.toLongArray());
  }

  private static void addStretch(LongArrayList bounds, long start, long end) {
    if (start < end) {
      bounds.add(start);
      bounds.add(end);
    }
  }
}
