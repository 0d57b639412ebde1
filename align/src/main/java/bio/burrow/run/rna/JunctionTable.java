package bio.burrow.run.rna;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.SpliceMotif;
import bio.burrow.genes.Annotation;
import bio.burrow.index.reference.Contig;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.qc.Tally;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the templates across each intron, and writes the columns of STAR's SJ.out.tab. An intron
 * that is not annotated needs the overhang and the reads that STAR asks of it.
 */
public final class JunctionTable implements Collector {
  private static final int LEAST_OVERHANG = 12;
  private static final int LEAST_OVERHANG_OF_OTHER_MOTIF = 30;
  private static final int READS_OF_OTHER_MOTIF = 3;

  /** With one, two or three reads, an intron may be so long. */
  private static final int[] LONGEST_BY_READS = {50_000, 100_000, 200_000};

  private static final class Support {
    long unique;
    long multiple;
    int overhang;
  }

  private final JobContext job;
  private final @Nullable Path file;
  private final Contig[] contigs;
  private final Long2ObjectMap<Support> supports = new Long2ObjectOpenHashMap<>();
  private long mapped;
  private long spliced;
  private long known;
  private long novel;

  private JunctionTable(JobContext job, @Nullable Path file) {
    this.job = job;
    this.file = file;
    contigs = SamHeaders.contigsInOrder(job.header(), job.reference());
  }

  /** With no file it only has figures, and those only of RNA. */
  public static CollectorPlan plan(@Nullable Path file) {
    return new CollectorPlan(
        Stream.ofNullable(file).toList(),
        0,
        (job, room) ->
            file != null || job.run().assay().isSpliced()
                ? new JunctionTable(job, file)
                : new Collector() {});
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(job.output(file), StandardCharsets.UTF_8));
    for (long intron : supports.keySet().longStream().sorted().toArray()) {
      Support support = Objects.requireNonNull(supports.get(intron));
      SpliceMotif motif = SpliceMotif.of(job.reference().bases(), intron);
      boolean isAnnotated = job.annotation().introns().containsKey(intron);
      if (isAnnotated || isSupported(support, motif, Intron.length(intron))) {
        known += isAnnotated ? 1 : 0;
        novel += isAnnotated ? 0 : 1;
        Contig contig =
            job.reference().contigs().get(job.reference().contigAt(Intron.start(intron)));
        int strand = isAnnotated ? job.annotation().introns().get(intron) : motif.strand();
        out.write(
            Stream.of(
                    contig.name(),
                    Intron.start(intron) - contig.start() + 1,
                    Intron.end(intron) - contig.start(),
                    strand < 0 ? 2 : strand,
                    motif.ordinal(),
                    isAnnotated ? 1 : 0,
                    support.unique,
                    support.multiple,
                    support.overhang)
                .map(String::valueOf)
                .collect(Collectors.joining("\t", "", "\n")));
      }
    }
    out.flush();
  }

  @Override
  public void report(Section section) {
    section.totals().put("spliced_percent", Section.rounded(Tally.percent(spliced, mapped)));
    section.totals().put("junctions", known + novel);
    if (job.annotation() != Annotation.NONE) {
      section.totals().put("known_junctions", known);
      section.totals().put("new_junctions", novel);
    }
  }

  private static boolean isSupported(Support support, SpliceMotif motif, int length) {
    long reads = support.unique + support.multiple;
    return (reads > LONGEST_BY_READS.length || length <= LONGEST_BY_READS[(int) reads - 1])
        && (motif == SpliceMotif.OTHER
            ? reads >= READS_OF_OTHER_MOTIF && support.overhang >= LEAST_OVERHANG_OF_OTHER_MOTIF
            : support.overhang >= LEAST_OVERHANG);
  }

  private final class BatchNotes extends TemplateNotes {
    private final LongArrayList introns = new LongArrayList();

    /** Negative for a read with several places. */
    private final IntArrayList overhangs = new IntArrayList();

    private int ownMapped;
    private int ownSpliced;

    @Override
    protected void seeTemplate(List<SAMRecord> all, long template) {
      int first = introns.size();
      for (SAMRecord record : all) {
        if (!record.getReadUnmappedFlag()) {
          boolean isSpliced = record.getCigarLength() > 2 && addIntrons(record, first);
          ownMapped += record.isSecondaryOrSupplementary() ? 0 : 1;
          ownSpliced += isSpliced && !record.isSecondaryOrSupplementary() ? 1 : 0;
        }
      }
    }

    @Override
    protected void handOverOwn() {
      for (int i = 0; i < introns.size(); i++) {
        Support support = supports.computeIfAbsent(introns.getLong(i), intron -> new Support());
        support.unique += overhangs.getInt(i) > 0 ? 1 : 0;
        support.multiple += overhangs.getInt(i) > 0 ? 0 : 1;
        support.overhang = Math.max(support.overhang, Math.abs(overhangs.getInt(i)));
      }
      mapped += ownMapped;
      spliced += ownSpliced;
      introns.clear();
      overhangs.clear();
      ownMapped = 0;
      ownSpliced = 0;
    }

    /** Takes where the template's entries begin, and returns whether the record has any intron. */
    private boolean addIntrons(SAMRecord record, int first) {
      long position = contigs[record.getReferenceIndex()].start() + record.getAlignmentStart() - 1;
      long waiting = -1;
      int before = 0;
      int bases = 0;
      for (CigarElement step : record.getCigar()) {
        if (step.getOperator() == CigarOperator.N && step.getLength() <= Intron.LONGEST) {
          add(waiting, Math.min(before, bases), record, first);
          waiting = Intron.of(position, position + step.getLength());
          before = bases;
          bases = 0;
        }
        bases += step.getOperator().isAlignment() ? step.getLength() : 0;
        position += step.getOperator().consumesReferenceBases() ? step.getLength() : 0;
      }
      add(waiting, Math.min(before, bases), record, first);
      return waiting >= 0;
    }

    /** Mates that cross the same intron count once. */
    private void add(long intron, int overhang, SAMRecord record, int first) {
      if (intron < 0) {
        return;
      }
      int at = first + introns.subList(first, introns.size()).indexOf(intron);
      int sign = GeneCounts.hasSeveralPlaces(record) ? -1 : 1;
      if (at < first) {
        introns.add(intron);
        overhangs.add(sign * overhang);
      } else {
        overhangs.set(at, sign * Math.max(overhang, Math.abs(overhangs.getInt(at))));
      }
    }
  }
}
