package bio.burrow.run.unmapped;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.reads.adapters.KnownAdapters;
import bio.burrow.run.qc.Tally;
import java.util.BitSet;

/**
 * Whether a pair is the host's: it aligns well over much of its length, adapters aside. Any genome
 * has microsatellites, so a hit counts only by its share of distinct k-mers, unless the pair aligns
 * nearly whole. The cost is linear in the reads.
 */
final class HostRule {
  // Each is a share of a perfect score.
  private static final double OF_THE_PAIR = 1 / 3.0;
  private static final double OF_ONE_READ = 0.55;
  private static final double OF_A_SIMPLE_PAIR = 0.65;

  private static final int KMER_BASES = 6;

  /** Mates that read through their fragment may differ so much in where they are clipped. */
  private static final int SLACK = 10;

  private final Reference reference;
  private final int match;

  HostRule(Reference reference, int match) {
    this.reference = reference;
    this.match = match;
  }

  boolean isOfHost(AlignedRead first, AlignedRead second) {
    double own = distinctScore(first);
    double mate = distinctScore(second);
    int perfect = perfectScore(first, second);
    int perfectMate = perfectScore(second, first);
    return own + mate > OF_THE_PAIR * (perfect + perfectMate)
        || own > OF_ONE_READ * perfect
        || mate > OF_ONE_READ * perfectMate
        || first.score() + second.score() > OF_A_SIMPLE_PAIR * (perfect + perfectMate);
  }

  /** Of the bases before the adapter, which sure mates give away even where it cannot be read. */
  private int perfectScore(AlignedRead read, AlignedRead mate) {
    byte[] bases = read.read().bases();
    int length = KnownAdapters.tailOfG(bases, KnownAdapters.start(bases, KnownAdapters.SURE_BASES));
    Part own = read.primary();
    Part other = mate.primary();
    if (own != null && other != null && read.proper() && own.quality() >= Tally.CONFIDENT) {
      Alignment alignment = own.alignment();
      int insert = alignment.insertWith(other.alignment(), reference).insertSize();
      if (insert <= alignment.end() - alignment.start() + SLACK) {
        length =
            Math.min(
                length,
                insert + (alignment.reverse() ? alignment.rightClip() : alignment.leftClip()));
      }
    }
    // A hit that runs on past that cut shows that the read did not end there.
    return Math.max(match * length, read.score());
  }

  private static double distinctScore(AlignedRead read) {
    byte[] bases = read.read().bases();
    double score = 0;
    for (Part part : read.parts()) {
      Alignment alignment = part.alignment();
      int from = alignment.reverse() ? alignment.rightClip() : alignment.leftClip();
      int length = bases.length - alignment.leftClip() - alignment.rightClip();
      BitSet kmers = new BitSet(1 << 2 * KMER_BASES);
      for (int i = 0, kmer = 0; i < length; i++) {
        kmer = (kmer << 2 | Bases.code(bases[from + i]) & 3) & (1 << 2 * KMER_BASES) - 1;
        kmers.set(kmer, kmers.get(kmer) || i >= KMER_BASES - 1);
      }
      score +=
          (double) alignment.score() * kmers.cardinality() / Math.max(1, length - KMER_BASES + 1);
    }
    return score;
  }
}
