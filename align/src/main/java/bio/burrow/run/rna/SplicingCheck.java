package bio.burrow.run.rna;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.report.Alignment;
import bio.burrow.dp.Cigar;
import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.JobContext;
import bio.burrow.sam.sort.Sorting;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Warns of RNA that is aligned as DNA. Its reads stop, or show a deletion, where an intron begins,
 * and about half of those begin with GTRAG. Of other places where alignments stop, about one in a
 * hundred has that word so near. Each place counts once, so that one deep amplicon proves nothing.
 */
public final class SplicingCheck implements Collector {
  private static final int LEAST_CLIP = 8;
  private static final int MOST_PLACES = 4000;
  private static final int FEWEST_DONORS = 10;
  private static final double LEAST_SHARE = 0.05;

  /** An alignment may run so far past a donor by chance, or stop a base short of it. */
  private static final int OVERRUN = 5;

  private static final int WORD = 5;

  private final JobContext job;

  /** Twice the position, and one more if the alignment lies to its right. */
  private final LongSet places = new LongOpenHashSet();

  private volatile boolean hasEnough;

  private SplicingCheck(JobContext job) {
    this.job = job;
  }

  public static Collector open(JobContext job, Sorting room) {
    return job.run().assay().isSpliced() || job.run().converted()
        ? new Collector() {}
        : new SplicingCheck(job);
  }

  @Override
  public Notes newNotes() {
    LongArrayList own = new LongArrayList();
    return new Notes() {
      @Override
      public void see(AlignedTemplate template) {
        for (int i = 0; !hasEnough && i < template.reads().size(); i++) {
          template.reads().get(i).parts().forEach(part -> addStops(part.alignment(), own));
        }
      }

      @Override
      public void handOver() {
        if (!hasEnough) {
          places.addAll(own);
          hasEnough = places.size() >= MOST_PLACES;
        }
        own.clear();
      }
    };
  }

  @Override
  public void endOfInput() {
    long donors = places.longStream().filter(this::isAtDonor).count();
    if (donors >= FEWEST_DONORS + LEAST_SHARE * places.size()) {
      job.observer()
          .warn(
              "many reads stop at splice sites, so they look like RNA, and their introns are clipped or taken for deletions; give -x "
                  + (job.run().assay().isForLongReads() ? "splice" : "splice:sr"));
    }
  }

  private void addStops(Alignment alignment, LongList stops) {
    long position = job.reference().contigs().get(alignment.contig()).start() + alignment.start();
    if (alignment.leftClip() >= LEAST_CLIP) {
      stops.add(2 * position + 1);
    }
    Cigar cigar = alignment.cigar();
    for (int i = 0; i < cigar.size(); position += cigar.targetLength(i++)) {
      if (cigar.kind(i) == Cigar.DELETION && cigar.length(i) >= Intron.SHORTEST) {
        // A deletion lies as far left as it can, so it is its start that falls short of the site.
        stops.add(2 * (position + OVERRUN - 1));
        stops.add(2 * (position + cigar.length(i) - 1) + 1);
      }
    }
    if (alignment.rightClip() >= LEAST_CLIP) {
      stops.add(2 * position);
    }
  }

  private boolean isAtDonor(long place) {
    boolean isMinus = place % 2 == 1;
    for (int back = -1; back <= OVERRUN; back++) {
      StringBuilder word = new StringBuilder();
      for (int i = 0; i < WORD; i++) {
        int code =
            job.reference()
                .code(Math.max(0, isMinus ? place / 2 + back - 1 - i : place / 2 - back + i));
        word.append((isMinus ? "TGCAN" : "ACGTN").charAt(code));
      }
      if ("GTAAG".contentEquals(word) || "GTGAG".contentEquals(word)) {
        return true;
      }
    }
    return false;
  }
}
