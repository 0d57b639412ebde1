package bio.burrow.run.methylation;

import bio.burrow.index.reference.Contig;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the methylated and the converted reads of each cytosine, with MethylDackel's default
 * filters and its rule for overlapping mates. It has to wait for the duplicates, so each template's
 * calls in 64 bases are one row, which is sorted on the side in bounded memory.
 */
public final class MethylationTable implements Collector {
  private static final int LEAST_MAPQ = 10;
  private static final int LEAST_QUALITY = 5;
  private static final int WINDOW = Long.SIZE;

  // A row is a window, its called positions, the methylated ones among them, and the template.
  private static final int CALLED = 1;
  private static final int METHYLATED = 2;
  private static final int TEMPLATE = 3;

  private final JobContext job;
  private final AnalysisOptions options;
  private final Contig[] contigs;
  private final @Nullable Duplicates duplicates;
  private final RowSorter rows;
  private final SiteWriter sites;

  private MethylationTable(JobContext job, Path file, AnalysisOptions options, Sorting room)
      throws IOException {
    this.job = job;
    this.options = options;
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
    duplicates = job.earlier(Duplicates.class).orElse(null);
    sites = new SiteWriter(job.reference(), file, options.allContexts(), job.output(file));
    rows = new RowSorter(TEMPLATE + 1, room.bytes(), room.folder(), job.threads());
  }

  public static CollectorPlan plan(Path file, AnalysisOptions options) {
    return new CollectorPlan(
        List.of(file), 1, (job, room) -> new MethylationTable(job, file, options, room));
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    rows.drain(
        row -> {
          if (duplicates == null || !duplicates.has(row[TEMPLATE])) {
            sites.add(row[0] * WINDOW, row[CALLED], row[METHYLATED]);
          }
        });
    sites.finish();
  }

  @Override
  public void report(Section section) {
    section.totals().put("methylation_sites", sites.count());
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private final class BatchNotes extends TemplateNotes {
    private final LongArrayList own = new LongArrayList();
    private final Cytosines first = new Cytosines(job.reference(), options);
    private final Cytosines second = new Cytosines(job.reference(), options);

    @Override
    protected void seeTemplate(List<SAMRecord> all, long template) {
      load(primaryOf(all, false), first);
      load(primaryOf(all, true), second);
      for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
        int order = Long.compare(first.position(i), second.position(j));
        int one = order <= 0 ? first.quality(i) : 0;
        int other = order >= 0 ? second.quality(j) : 0;
        int best = Math.max(one, other);
        // Mates that agree are a fifth surer than the better one. If they differ, it counts by its
        // lead.
        int quality =
            order != 0
                ? best
                : first.letter(i) == second.letter(j) ? best + best / 5 : Math.abs(one - other);
        if (quality >= LEAST_QUALITY) {
          add(one > other ? first : second, one > other ? i : j, template);
        }
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
      }
    }

    @Override
    protected void handOverOwn() throws IOException {
      rows.addAll(own);
      own.clear();
    }

    private void load(@Nullable SAMRecord read, Cytosines calls) {
      calls.clear();
      if (read != null
          && !read.getReadUnmappedFlag()
          && read.getMappingQuality() >= LEAST_MAPQ
          && !read.getReadFailsVendorQualityCheckFlag()
          && (duplicates != null || !read.getDuplicateReadFlag())
          && (!read.getReadPairedFlag() || read.getProperPairFlag())) {
        calls.load(read, contigs[read.getReferenceIndex()]);
      }
    }

    private void add(Cytosines calls, int number, long template) {
      if (!calls.isMethylated(number) && !calls.isConverted(number)) {
        return;
      }
      long position = calls.position(number);
      int row = own.size() - TEMPLATE - 1;
      if (row < 0
          || own.getLong(row) != position / WINDOW
          || own.getLong(row + TEMPLATE) != template) {
        row = own.size();
        own.addElements(row, new long[] {position / WINDOW, 0, 0, template});
      }
      own.elements()[row + CALLED] |= 1L << position;
      own.elements()[row + METHYLATED] |= calls.isMethylated(number) ? 1L << position : 0;
    }
  }
}
