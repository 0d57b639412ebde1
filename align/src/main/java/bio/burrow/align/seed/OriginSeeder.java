package bio.burrow.align.seed;

import bio.burrow.align.model.ReadHits;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Gives anchors to reads that lie across the origin of a circular contig with too few bases on
 * either side for a seed. The k-mers around each origin are in a hash table, so the cost is one
 * lookup a base.
 */
public final class OriginSeeder {
  private static final int KMER = 10;

  /** A longer read has room for seeds on one side. */
  private static final int LONGEST_READ = 80;

  private final Long2ObjectOpenHashMap<LongArrayList> positions = new Long2ObjectOpenHashMap<>();

  public OriginSeeder(Reference reference) {
    byte[] codes = new byte[LONGEST_READ];
    for (int number = 0; reference.hasCircles() && number < reference.contigs().size(); number++) {
      if (reference.isCircular(number)) {
        Contig contig = reference.contigs().get(number);
        long start = contig.start() - LONGEST_READ / 2;
        reference.copyCodesAround(contig, start, start + codes.length, codes, 0);
        for (int at = 0; at + KMER <= codes.length; at++) {
          positions
              .computeIfAbsent(kmerAt(codes, at), kmer -> new LongArrayList())
              .add(contig.asCircle().wrap(start + at));
        }
      }
    }
  }

  public void seed(ReadHits.ForSeeding read) {
    if (!positions.isEmpty() && read.query().length() <= LONGEST_READ) {
      seedStrand(read, false);
      seedStrand(read, true);
    }
  }

  private void seedStrand(ReadHits.ForSeeding read, boolean reverse) {
    for (int at = 0; at + KMER <= read.query().length(); at++) {
      LongArrayList found = positions.get(kmerAt(read.query().strand(reverse).codes(), at));
      for (int i = 0; found != null && i < found.size(); i++) {
        read.addAnchor(reverse, at, found.getLong(i));
      }
    }
  }

  private static long kmerAt(byte[] codes, int start) {
    long kmer = 0;
    for (int at = start; at < start + KMER; at++) {
      kmer = kmer << 3 | codes[at];
    }
    return kmer;
  }
}
