package bio.burrow.index.fm;

import bio.burrow.index.reference.Bases;

/**
 * An FM-index (Ferragina and Manzini 2000) of both strands in one text, which lets a match grow at
 * either end (Li 2012). A step costs O(1) ranks, and a locate at most a sample interval of steps.
 * The separators' suffixes are the first rows. The methods here serve one query at a time, and wait
 * for memory at each step; {@link BatchSearch} and {@link BatchLocator} are the fast ones.
 */
public final class FmIndex {
  private final Bwt bwt;
  private final SuffixSamples samples;
  private final KmerTable kmers;
  private final long rows;
  private final long[] firstRows = new long[4];

  public FmIndex(Bwt bwt, long rows, SuffixSamples samples, KmerTable kmers) {
    this.bwt = bwt;
    this.rows = rows;
    this.samples = samples;
    this.kmers = kmers;
    firstRows[0] = samples.separatorRows().size();
    for (int base = 1; base < firstRows.length; base++) {
      firstRows[base] = firstRows[base - 1] + bwt.rank(base - 1, rows);
    }
  }

  public Bwt bwt() {
    return bwt;
  }

  public SuffixSamples samples() {
    return samples;
  }

  public KmerTable kmers() {
    return kmers;
  }

  public long rows() {
    return rows;
  }

  /** The first row that starts with a base. */
  public long firstRow(int base) {
    return firstRows[base];
  }

  /** The LF mapping: how many rows sort before {@code base} followed by this row's suffix. */
  public long stepLeft(int base, long row) {
    return firstRows[base] + bwt.rank(base, row);
  }

  /** The interval of the empty pattern. */
  public BiInterval everything() {
    return new BiInterval(0, 0, rows);
  }

  public BiInterval extendLeft(BiInterval match, int base) {
    long from = match.row();
    long to = from + match.size();
    // On the other strand the rows are ordered by the complement of this letter, separators first.
    long reverseRow = match.reverseRow() + match.size();
    for (int other = 0; other <= base; other++) {
      reverseRow -= bwt.rank(other, to) - bwt.rank(other, from);
    }
    long row = stepLeft(base, from);
    return new BiInterval(row, reverseRow, stepLeft(base, to) - row);
  }

  public BiInterval extendRight(BiInterval match, int base) {
    return extendLeft(match.reversed(), 3 - base).reversed();
  }

  /** The text position of a row that starts with a base. */
  public long locate(long row) {
    long at = row;
    for (int steps = 0; steps < samples.interval(); steps++) {
      if (bwt.sampledRows().get(at)) {
        return samples.position(bwt.sampledRows().rank(at)) + steps;
      }
      int letter = bwt.letter(at);
      if (letter == Bases.OTHER) {
        return samples.stretchStarts()[samples.separatorRows().rank(at)] + steps;
      }
      at = stepLeft(letter, at);
    }
    throw new IllegalStateException("row " + row + " leads to no sample");
  }
}
