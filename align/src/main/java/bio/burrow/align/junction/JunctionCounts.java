package bio.burrow.align.junction;

import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.longs.Long2ByteMap;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sums the first pass over a run, as in STAR (Dobin and others 2013), and keeps the introns that
 * enough reads show. It also counts the depth at every 32nd base, to know how many reads stay
 * unspliced at each site. Sums do not depend on the order of the reads. Memory is at most a
 * sixteenth of a byte for each base of the genome, and 24 bytes for each intron.
 */
public final class JunctionCounts {
  private static final int STEP_BITS = 5;
  private static final int PAGE_BITS = 10;

  /** An exon's match may run so far into the intron by chance. */
  private static final int MARGIN = 6;

  /** One more read is asked of an intron for each doubling of this length. */
  private static final int LONG_INTRON = 50_000;

  private static final int READS_OF_OTHER_MOTIF = 3;

  private final Reference reference;
  private final Long2IntOpenHashMap reads = new Long2IntOpenHashMap();
  private final char[] @Nullable [] depths;

  public JunctionCounts(Reference reference) {
    this.reference = reference;
    depths = new char[(int) (reference.length() >> STEP_BITS + PAGE_BITS) + 1][];
  }

  public void add(JunctionEvidence evidence) {
    evidence.introns.forEach((long intron) -> reads.addTo(intron, 1));
    for (int i = 0; i < evidence.blocks.size(); i += 2) {
      long last = evidence.blocks.getLong(i + 1) - 1 >> STEP_BITS;
      for (long point = (evidence.blocks.getLong(i) - 1 >> STEP_BITS) + 1; point <= last; point++) {
        int number = (int) (point >> PAGE_BITS);
        char[] page = depths[number] == null ? new char[1 << PAGE_BITS] : depths[number];
        depths[number] = page;
        int at = (int) point & page.length - 1;
        page[at] = (char) Math.min(Character.MAX_VALUE, page[at] + 1);
      }
    }
  }

  /** The annotated introns, and those of the run. */
  public Junctions with(Junctions annotated) {
    Long2ByteMap strands = new Long2ByteOpenHashMap();
    for (Long2IntMap.Entry entry : reads.long2IntEntrySet()) {
      SpliceMotif motif = SpliceMotif.of(reference.bases(), entry.getLongKey());
      if (entry.getIntValue() >= fewestReads(motif, Intron.length(entry.getLongKey()))) {
        strands.put(entry.getLongKey(), (byte) motif.strand());
      }
    }
    for (int i = 0; i < annotated.size(); i++) {
      strands.put(Intron.of(annotated.start(i), annotated.end(i)), (byte) annotated.strand(i));
    }
    LongPredicate isAnnotated =
        intron -> annotated.find(Intron.start(intron), Intron.end(intron)) >= 0;
    return new Junctions(
        strands,
        isAnnotated,
        intron ->
            Math.min(Character.MAX_VALUE, reads.get(intron)) + (isAnnotated.test(intron) ? 1 : 0),
        this::unspliced);
  }

  private static int fewestReads(SpliceMotif motif, int length) {
    return (motif.isCommon() ? 1 : motif == SpliceMotif.OTHER ? READS_OF_OTHER_MOTIF : 2)
        + Integer.SIZE
        - Integer.numberOfLeadingZeros(length / LONG_INTRON);
  }

  /** The depth at the first counted base inside an intron, if it has one. */
  private int unspliced(long intron, boolean isStart) {
    long first = (Intron.start(intron) + MARGIN - 1 >> STEP_BITS) + 1;
    long last = Intron.end(intron) - 1 - MARGIN >> STEP_BITS;
    long point = isStart ? first : last;
    char[] page = first > last ? null : depths[(int) (point >> PAGE_BITS)];
    return page == null ? 0 : page[(int) point & page.length - 1];
  }
}
