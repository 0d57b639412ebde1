package bio.burrow.run.targeted;

import bio.burrow.index.reference.Contig;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.qc.Tally;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Soft-clips primers, and counts each amplicon's templates. Only the two ends of a fragment can be
 * primer, so a read keeps the site of a neighbouring amplicon's primer, and shows the variants
 * there.
 */
public final class PrimerClipping implements Collector {
  private static final int SHORT_SLACK = 10;

  /** Some bases of a barcode align by chance. */
  private static final int LONG_SLACK = 35;

  /** An amplicon has dropped out with less than the median over this. */
  private static final int DROPOUT = 20;

  private static final double MOST_MIXED = 5;

  /** A row of the report. */
  record Row(String name, String pool, String contig, long start, long end, long depth) {}

  private final JobContext job;
  private final PrimerScheme scheme;
  private final Contig[] contigs;
  private final boolean readsAreWhole;
  private final long[] depths;
  private long mixed;
  private long outside;

  private PrimerClipping(JobContext job, Path file) throws IOException {
    this.job = job;
    readsAreWhole = job.run().readsAreWhole();
    scheme =
        new PrimerScheme(
            file, job.reference(), job.run().assay().isForLongReads() ? LONG_SLACK : SHORT_SLACK);
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
    depths = new long[scheme.amplicons().size()];
  }

  public static CollectorPlan plan(Path file) {
    return new CollectorPlan(List.of(), 0, (job, room) -> new PrimerClipping(job, file));
  }

  @Override
  public Notes before(Notes all) {
    return new BatchNotes(all);
  }

  @Override
  public void finish(AlignmentStats stats) {
    if (outside > Arrays.stream(depths).sum()) {
      job.observer()
          .warn("most mapped reads lie in no amplicon of --primers, so it may be the wrong scheme");
    }
  }

  @Override
  public void report(Section section) {
    long median = Arrays.stream(depths).sorted().skip(depths.length / 2).findFirst().orElse(0);
    List<Row> rows =
        scheme.amplicons().stream()
            .map(
                each -> {
                  Contig contig = each.left().contig();
                  return new Row(
                      each.name(),
                      each.pool(),
                      contig.name(),
                      each.left().end() - contig.start(),
                      each.right().start() - contig.start(),
                      depths[each.number()]);
                })
            .toList();
    List<String> dropouts =
        rows.stream()
            .filter(row -> row.depth == 0 || row.depth * DROPOUT < median)
            .map(Row::name)
            .toList();
    double share = Tally.percent(mixed, mixed + outside + Arrays.stream(depths).sum());
    section.totals().put("median_amplicon_depth", median);
    section.totals().put("amplicon_dropouts", dropouts.size());
    section.totals().put("of_two_amplicons", mixed);
    section.totals().put("outside_amplicons", outside);
    section.details().put("amplicons", rows);
    if (!dropouts.isEmpty()) {
      section
          .findings()
          .add(
              dropouts.size()
                  + " of "
                  + rows.size()
                  + " amplicons have dropped out, with under a twentieth of the median depth: "
                  + Section.listed(dropouts)
                  + ".");
    }
    if (share > MOST_MIXED) {
      section
          .findings()
          .add(
              String.format(
                  Locale.ROOT,
                  "%.1f%% of the templates have primers of two amplicons. The pools may have been mixed, or this is another scheme.",
                  share));
    }
  }

  private final class BatchNotes extends TemplateNotes {
    private final IntArrayList assigned = new IntArrayList();
    private int ownMixed;
    private int ownOutside;

    BatchNotes(Notes next) {
      super(next);
    }

    @Override
    protected void seeTemplate(List<SAMRecord> all, long template) {
      SAMRecord first = primaryOf(all, false);
      SAMRecord second = primaryOf(all, true);
      boolean isFragment = first != null && second != null && faceEachOther(first, second);
      if (first != null && second != null && isFragment) {
        boolean reverse = first.getReadNegativeStrandFlag();
        clip(reverse ? second : first, reverse ? first : second, true);
      }
      boolean isCounted = isFragment;
      for (SAMRecord record : all) {
        boolean isPrimary = !record.isSecondaryOrSupplementary();
        if (!record.getReadUnmappedFlag()
            && !record.isSecondaryAlignment()
            && !(isFragment && isPrimary)) {
          clip(record, record, isPrimary && !isCounted);
          isCounted |= isPrimary;
        }
      }
      RecordClipper.mend(all);
    }

    @Override
    protected void handOverOwn() {
      assigned.forEach((int number) -> depths[number]++);
      mixed += ownMixed;
      outside += ownOutside;
      assigned.clear();
      ownMixed = 0;
      ownOutside = 0;
    }

    private static boolean faceEachOther(SAMRecord first, SAMRecord second) {
      boolean reverse = first.getReadNegativeStrandFlag();
      return !first.getReadUnmappedFlag()
          && !second.getReadUnmappedFlag()
          && first.getReferenceIndex().equals(second.getReferenceIndex())
          && reverse != second.getReadNegativeStrandFlag()
          && (reverse ? second : first).getAlignmentStart()
              <= (reverse ? first : second).getAlignmentEnd();
    }

    /** Takes the records that hold a fragment's two ends, which may be one. */
    private void clip(SAMRecord leftmost, SAMRecord rightmost, boolean isCounted) {
      long origin = contigs[leftmost.getReferenceIndex()].start();
      long start = origin + leftmost.getAlignmentStart() - 1;
      long end = origin + rightmost.getAlignmentEnd();
      PrimerScheme.Amplicon right = scheme.endingAt(end, scheme.startingAt(start, null));
      PrimerScheme.Amplicon left = scheme.startingAt(start, right);
      if (left != null
          && right != null
          && left != right
          && leftmost == rightmost
          && !readsAreWhole) {
        // A short read's 3' end need not be its fragment's.
        left = leftmost.getReadNegativeStrandFlag() ? null : left;
        right = leftmost.getReadNegativeStrandFlag() ? right : null;
      }
      if (isCounted) {
        count(left, right, start, end);
      }
      int from = left == null ? 0 : (int) (left.left().end() - origin);
      int to = right == null ? Integer.MAX_VALUE : (int) (right.right().start() - origin);
      RecordClipper.clip(leftmost, from, to);
      if (rightmost != leftmost) {
        RecordClipper.clip(rightmost, from, to);
      }
    }

    private void count(
        PrimerScheme.@Nullable Amplicon left,
        PrimerScheme.@Nullable Amplicon right,
        long start,
        long end) {
      PrimerScheme.Amplicon own =
          left != null ? left : right != null ? right : scheme.around(start, end);
      if (left != null && right != null && left != right) {
        ownMixed++;
      } else if (own == null) {
        ownOutside++;
      } else {
        assigned.add(own.number());
      }
    }
  }
}
