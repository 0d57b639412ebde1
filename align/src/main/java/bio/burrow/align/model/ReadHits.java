package bio.burrow.align.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A read and all that is known of where it belongs, to be read only. A stage that writes is handed
 * one of the nested views, which offers what that stage may write and no more.
 */
public interface ReadHits {
  Query query();

  Ranking hits();

  SeedEvidence evidence();

  /** The same read with the hits of the ALT contigs as well, if it has any there. */
  @Nullable ReadHits withAlts();

  Trace trace();

  /** Seeding adds anchors, and evidence about what it has not found. */
  interface ForSeeding extends ReadHits {
    void addAnchor(boolean reverse, int offset, long position);

    /** Keeps an anchor on an ALT contig from the search until that has ended. */
    void addAltAnchor(boolean reverse, int offset, long position);

    /** Notes that every exact copy of a window, given along either strand, is known. */
    void exhaust(boolean reverse, int from, int to);

    /** Notes that every locus with fewer mismatches in the whole read is known. */
    void exhaustWhole(int mismatches);

    void countRound();

    void markRepetitive();

    void markCrowded();

    void markSampled();
  }

  /** Extension uses up the anchors, owns the hits, and notes the unique windows of the best. */
  interface ForExtending extends ReadHits {
    LongArrayList anchors();

    Candidates candidates();

    void exhaust(boolean reverse, int from, int to);
  }

  /** Rescue adds anchors, and notes where it has looked. */
  interface ForRescue extends ReadHits {
    void addAnchor(boolean reverse, int offset, long position);

    void markSoughtBeside(Hit mateHit);
  }
}
