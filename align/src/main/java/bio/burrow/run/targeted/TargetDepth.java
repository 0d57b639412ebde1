package bio.burrow.run.targeted;

import bio.burrow.index.bits.Intervals;
import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Contig;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.run.qc.DepthRuns;
import bio.burrow.run.qc.Tally;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Depth on a target, as mosdepth counts it: overlapping mates once, and no duplicates or deletions.
 * It has to wait for the duplicates, so the blocks on target are sorted on the side, in bounded
 * memory.
 */
public final class TargetDepth implements Collector {
  private static final int LENGTH_BITS = 22;

  private final JobContext job;
  private final @Nullable Path table;
  private final Target target;
  private final Contig[] contigs;
  private final @Nullable Duplicates duplicates;
  private final RowSorter blocks;
  private final RegionDepths depths;

  /** Mapped reads, those on target, aligned bases, and those on target. */
  private final long[] counts = new long[4];

  private TargetDepth(JobContext job, Path regions, @Nullable Path table, Sorting room)
      throws IOException {
    this.job = job;
    this.table = table;
    target = new Target(BedFile.read(regions, job.reference()));
    depths = new RegionDepths(target);
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
    duplicates = job.earlier(Duplicates.class).orElse(null);
    blocks = new RowSorter(2, room.bytes(), room.folder(), job.threads());
  }

  public static CollectorPlan plan(Path regions, @Nullable Path table) {
    return new CollectorPlan(
        Stream.ofNullable(table).toList(),
        1,
        (job, room) -> new TargetDepth(job, regions, table, room));
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    DepthRuns runs = new DepthRuns(depths::add);
    blocks.drain(
        block -> {
          if (duplicates == null || !duplicates.has(block[1] >>> LENGTH_BITS)) {
            runs.add(block[0], block[1] & Words.lowBits(LENGTH_BITS));
          }
        });
    runs.advanceTo(Long.MAX_VALUE);
    if (table != null) {
      depths.write(job.output(table));
    }
    job.observer()
        .note(
            String.format(
                Locale.ROOT,
                "%.1f%% of the mapped reads are on target, where the mean depth is %.1f",
                Tally.percent(counts[1], counts[0]),
                depths.mean()));
  }

  @Override
  public void report(Section section) {
    section.totals().put("on_target", counts[1]);
    section.totals().put("on_target_percent", Section.rounded(Tally.percent(counts[1], counts[0])));
    section.totals().put("on_target_bases", counts[3]);
    section
        .totals()
        .put("on_target_bases_percent", Section.rounded(Tally.percent(counts[3], counts[2])));
    if (2 * counts[1] < counts[0]) {
      section
          .findings()
          .add(
              String.format(
                  Locale.ROOT,
                  "Only %.1f%% of the mapped reads are on target. The capture may have failed, or the regions may be of another kit or genome build.",
                  Tally.percent(counts[1], counts[0])));
    }
    depths.report(section);
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }

  private final class BatchNotes extends TemplateNotes {
    private final LongArrayList rows = new LongArrayList();
    private final long[] own = new long[counts.length];

    /** The starts and ends of the template's blocks that count towards depth. */
    private final LongArrayList ofMates = new LongArrayList();

    @Override
    protected void seeTemplate(List<SAMRecord> all, long template) {
      for (SAMRecord record : all) {
        if (!record.getReadUnmappedFlag()
            && !record.isSecondaryAlignment()
            && !record.getReadFailsVendorQualityCheckFlag()) {
          count(record, template);
        }
      }
      long[] union = Intervals.union(ofMates);
      for (int i = 0; i < union.length; i += 2) {
        addBlock(union[i], union[i + 1], template);
      }
      ofMates.clear();
    }

    @Override
    protected void handOverOwn() throws IOException {
      blocks.addAll(rows);
      rows.clear();
      Arrays.setAll(counts, at -> counts[at] + own[at]);
      Arrays.fill(own, 0);
    }

    private void count(SAMRecord record, long template) {
      boolean isPrimary = !record.getSupplementaryAlignmentFlag();
      boolean isCounted = duplicates != null || !record.getDuplicateReadFlag();
      long onTarget = 0;
      for (AlignmentBlock block : record.getAlignmentBlocks()) {
        long start = contigs[record.getReferenceIndex()].start() + block.getReferenceStart() - 1;
        long overlap = target.overlap(start, start + block.getLength());
        own[2] += block.getLength();
        onTarget += overlap;
        if (overlap > 0 && isCounted && isPrimary) {
          ofMates.add(start);
          ofMates.add(start + block.getLength());
        } else if (overlap > 0 && isCounted) {
          addBlock(start, start + block.getLength(), template);
        }
      }
      own[0] += isPrimary ? 1 : 0;
      own[1] += isPrimary && onTarget > 0 ? 1 : 0;
      own[3] += onTarget;
    }

    /** A contig's block may be longer than a row can say. */
    private void addBlock(long start, long end, long template) {
      for (long at = start; at < end; at += Words.lowBits(LENGTH_BITS)) {
        rows.add(at);
        rows.add(template << LENGTH_BITS | Math.min(Words.lowBits(LENGTH_BITS), end - at));
      }
    }
  }
}
