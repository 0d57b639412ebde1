package bio.burrow.run.rna;

import bio.burrow.genes.Annotation;
import bio.burrow.genes.Gene;
import bio.burrow.index.bits.Intervals;
import bio.burrow.index.reference.Contig;
import bio.burrow.io.output.Cells;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.qc.Tally;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.AlignmentBlock;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the templates of each gene, in the columns of STAR's ReadsPerGene.out.tab, and says what
 * the counts show of the library.
 */
public final class GeneCounts implements Collector {
  /** A count is for any strand, for a first read on the gene's, or for one on the other. */
  private static final int COLUMNS = 3;

  // The rows before the genes'. A winner that is no gene counts back from those.
  private static final List<String> OTHER_ROWS =
      List.of("N_unmapped", "N_multimapping", "N_noFeature", "N_ambiguous");
  private static final int UNMAPPED = 0;
  private static final int MULTIMAPPING = 1;
  private static final int NO_FEATURE = 2;
  private static final int AMBIGUOUS = 3;

  private static final double STRANDED = 80;
  private static final double UNSTRANDED = 60;
  private static final double MOST_RIBOSOMAL = 20;
  private static final double MOST_INTERGENIC = 30;
  private static final int FEWEST_TEMPLATES = 100;

  /** Where a mapped template lies, by its primary records. rRNA is counted besides. */
  private enum Origin {
    EXONIC,
    INTRONIC,
    INTERGENIC,
    RRNA
  }

  private final JobContext job;
  private final @Nullable Path file;
  private final Annotation annotation;
  private final Contig[] contigs;
  private final long[] counts;
  private final long[] origins = new long[Origin.values().length];
  private final @Nullable GeneCoverage coverage;

  private GeneCounts(JobContext job, @Nullable Path file, boolean hasReport) {
    this.job = job;
    this.file = file;
    annotation = job.annotation();
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
    counts = new long[COLUMNS * (OTHER_ROWS.size() + annotation.ids().size())];
    coverage = hasReport ? new GeneCoverage(annotation.genes()) : null;
  }

  public static CollectorPlan plan(@Nullable Path file, boolean hasReport) {
    return new CollectorPlan(
        Stream.ofNullable(file).toList(), 0, (job, room) -> new GeneCounts(job, file, hasReport));
  }

  static boolean hasSeveralPlaces(SAMRecord record) {
    return record.getAttribute(SAMTag.NH) instanceof Number places && places.intValue() > 1;
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(job.output(file), StandardCharsets.UTF_8));
    for (int row = 0; row * COLUMNS < counts.length; row++) {
      out.write(
          row < OTHER_ROWS.size()
              ? OTHER_ROWS.get(row)
              : Cells.guarded(
                  annotation.ids().get(row - OTHER_ROWS.size()).replaceAll("\\p{Cntrl}", " ")));
      for (int column = 0; column < COLUMNS; column++) {
        out.write("\t" + counts[row * COLUMNS + column]);
      }
      out.write('\n');
    }
    out.flush();
    if (assigned(0) >= FEWEST_TEMPLATES) {
      job.observer()
          .note(
              String.format(
                  Locale.ROOT,
                  "%.1f%% of the templates in genes have their first read on the gene's strand: %s",
                  sensePercent(),
                  strandedness()));
    }
  }

  @Override
  public void report(Section section) {
    long mapped = Arrays.stream(origins, 0, Origin.RRNA.ordinal()).sum();
    boolean namesRrna = annotation.genes().stream().anyMatch(Gene::isRibosomal);
    for (Origin origin : Origin.values()) {
      if (origin != Origin.RRNA || namesRrna) {
        section
            .totals()
            .put(
                origin.name().toLowerCase(Locale.ROOT) + "_percent",
                Section.rounded(Tally.percent(origins[origin.ordinal()], mapped)));
      }
    }
    section.totals().put("sense_percent", Section.rounded(sensePercent()));
    section
        .totals()
        .put(
            "genes_detected",
            IntStream.range(OTHER_ROWS.size(), counts.length / COLUMNS)
                .filter(row -> counts[row * COLUMNS] > 0)
                .count());
    section
        .details()
        .put(
            "strandedness",
            assigned(0) < FEWEST_TEMPLATES ? "too few reads to tell" : strandedness());
    if (coverage != null) {
      section.details().put("gene_coverage", coverage.curve());
    }
    double ribosomal = Tally.percent(origins[Origin.RRNA.ordinal()], mapped);
    double intergenic = Tally.percent(origins[Origin.INTERGENIC.ordinal()], mapped);
    if (ribosomal > MOST_RIBOSOMAL) {
      section
          .findings()
          .add(
              String.format(
                  Locale.ROOT,
                  "%.1f%% of the mapped templates are rRNA, so its removal has not worked well.",
                  ribosomal));
    }
    if (intergenic > MOST_INTERGENIC) {
      section
          .findings()
          .add(
              String.format(
                  Locale.ROOT,
                  "%.1f%% of the mapped templates lie outside the genes. The sample may hold DNA, or the annotation may be incomplete.",
                  intergenic));
    }
  }

  private long assigned(int column) {
    return IntStream.range(OTHER_ROWS.size(), counts.length / COLUMNS)
        .mapToLong(row -> counts[row * COLUMNS + column])
        .sum();
  }

  private double sensePercent() {
    return Tally.percent(assigned(1), assigned(1) + assigned(2));
  }

  private String strandedness() {
    double sense = sensePercent();
    if (Math.max(sense, 100 - sense) >= STRANDED) {
      return sense >= STRANDED
          ? "forward (column 3 of the counts)"
          : "reverse (column 4 of the counts)";
    }
    return (Math.max(sense, 100 - sense) <= UNSTRANDED ? "unstranded" : "mixed")
        + " (column 2 of the counts)";
  }

  private final class BatchNotes extends TemplateNotes {
    private final GeneVotes votes = new GeneVotes(annotation);
    private final IntArrayList cells = new IntArrayList();
    private final long[] ownOrigins = new long[origins.length];

    /** The starts and ends of the template's blocks. */
    private final LongArrayList blocks = new LongArrayList();

    /** For the coverage: a gene, a range of its transcript, and that one's length, in turn. */
    private final LongArrayList ranges = new LongArrayList();

    @Override
    protected void seeTemplate(List<SAMRecord> all, long template) {
      votes.clear();
      blocks.clear();
      int strand = 0;
      boolean isMultiple = false;
      for (SAMRecord record : all) {
        if (!record.getReadUnmappedFlag() && !record.isSecondaryOrSupplementary()) {
          vote(record);
          isMultiple |= hasSeveralPlaces(record);
          strand =
              strand != 0 && isSecond(record)
                  ? strand
                  : record.getReadNegativeStrandFlag() == isSecond(record) ? 1 : -1;
        }
      }
      for (int column = 0; column < COLUMNS; column++) {
        int row =
            strand == 0
                ? UNMAPPED
                : isMultiple
                    ? MULTIMAPPING
                    : rowOf(votes.winner(column == 2 ? -strand : column * strand));
        cells.add(row * COLUMNS + column);
      }
      if (strand != 0) {
        noteOrigin(votes.winner(0));
      }
    }

    @Override
    protected void handOverOwn() {
      cells.forEach((int cell) -> counts[cell]++);
      Arrays.setAll(origins, at -> origins[at] + ownOrigins[at]);
      for (int i = 0; coverage != null && i < ranges.size(); i += 4) {
        coverage.add(
            (int) ranges.getLong(i),
            ranges.getLong(i + 1),
            ranges.getLong(i + 2),
            ranges.getLong(i + 3));
      }
      cells.clear();
      ranges.clear();
      Arrays.fill(ownOrigins, 0);
    }

    private void vote(SAMRecord record) {
      for (AlignmentBlock block : record.getAlignmentBlocks()) {
        long start = contigs[record.getReferenceIndex()].start() + block.getReferenceStart() - 1;
        votes.add(start, start + block.getLength(), isSecond(record));
        blocks.add(start);
        blocks.add(start + block.getLength());
      }
    }

    private int rowOf(int winner) {
      return winner >= 0
          ? OTHER_ROWS.size() + annotation.genes().get(winner).number()
          : winner == GeneVotes.AMBIGUOUS ? AMBIGUOUS : NO_FEATURE;
    }

    private void noteOrigin(int winner) {
      Origin origin =
          winner != GeneVotes.NO_FEATURE
              ? Origin.EXONIC
              : !blocks.isEmpty() && annotation.isInGene(blocks.getLong(0))
                  ? Origin.INTRONIC
                  : Origin.INTERGENIC;
      ownOrigins[origin.ordinal()]++;
      ownOrigins[Origin.RRNA.ordinal()] += votes.isRibosomal() ? 1 : 0;
      if (coverage != null && winner >= 0) {
        long[] transcript = annotation.genes().get(winner).longest();
        for (int i = 0; i < blocks.size(); i += 2) {
          ranges.addElements(
              ranges.size(),
              new long[] {
                winner,
                Intervals.basesBefore(transcript, blocks.getLong(i)),
                Intervals.basesBefore(transcript, blocks.getLong(i + 1)),
                Intervals.bases(transcript)
              });
        }
      }
    }
  }
}
