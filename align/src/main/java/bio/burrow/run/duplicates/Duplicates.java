package bio.burrow.run.duplicates;

import bio.burrow.io.Observer;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.reads.BamLayout;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.Histogram;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.collect.Section;
import bio.burrow.run.collect.TemplateNotes;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.sam.ReadGroups;
import bio.burrow.sam.sort.NumberedRecords;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFlag;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the further readings of each molecule. With nothing more known, those are Picard's: the
 * templates of one library with the same unclipped 5' ends and strands, but for the one with the
 * best qualities. UMIs, the converted strand and the other end of a merged read tell more molecules
 * apart. Each template leaves a {@link Signature}, those are sorted on disk, and a {@link
 * DuplicateSweep} gives a bit for each template.
 */
public final class Duplicates implements Collector {
  private static final int FLAG_BYTE = BamLayout.FLAGS + 1;
  private static final int FLAG = SAMFlag.DUPLICATE_READ.intValue() >> Byte.SIZE;

  /** A sequencer gives one length, and trimming leaves it to more reads than one in so many. */
  private static final int SPREAD_OF_MERGED_READS = 10;

  private static final int LONGEST_COUNTED_READ = 1 << 12;

  private final ReadGroups groups;
  private final int[] libraryOfGroup;
  private final DuplicateCounts[] counts;
  private final RowSorter signatures;
  private final CollectorOptions options;
  private final JobContext job;
  private final RunDescription run;

  /** For each library, its single reads by their length. */
  private final Map<Integer, Int2LongOpenHashMap> lengths = new HashMap<>();

  /** For each library of converted reads. */
  private final Map<Integer, CutSites> cuts = new HashMap<>();

  private final @Nullable MoleculeIds ids;
  private final boolean isDuplex;
  private @Nullable DuplicateSweep result;

  public static CollectorPlan plan(CollectorOptions options) {
    return new CollectorPlan(
        Stream.ofNullable(options.metrics()).toList(),
        1,
        (job, room) -> new Duplicates(job, options, room));
  }

  private Duplicates(JobContext job, CollectorOptions options, Sorting room) throws IOException {
    this.job = job;
    this.options = options;
    this.run = job.run();
    groups = new ReadGroups(job.header());
    Map<String, Integer> libraries = new HashMap<>();
    libraryOfGroup = new int[groups.count()];
    Arrays.setAll(
        libraryOfGroup, group -> libraries.computeIfAbsent(groups.library(group), name -> group));
    counts = new DuplicateCounts[groups.count()];
    Arrays.setAll(counts, group -> new DuplicateCounts());
    isDuplex = options.analysis().isDuplex();
    ids = options.analysis().umi() == null ? null : new MoleculeIds(room.folder());
    signatures = new RowSorter(Signature.WIDTH, room.bytes(), room.folder(), job.threads());
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public Notes before(Notes all) {
    return ids == null ? all : ids.blanks(all, isDuplex);
  }

  @Override
  public void endOfInput() throws IOException {
    if (ids != null) {
      ids.open();
    }
    Observer observer = job.observer();
    BitSet merged = mergedLibraries();
    if (!run.readsAreWhole() && !merged.isEmpty()) {
      observer.note(
          "the single reads of "
              + names(merged)
              + " have all lengths, as merged pairs do, so a duplicate must share both ends");
    }
    BitSet fixed = options.marksAmplicons() ? new BitSet() : withFixedEnds();
    DuplicateSweep sweep = sweep(merged, fixed);
    BitSet amplicons = sweep.amplicons();
    if (!options.marksAmplicons() && !amplicons.isEmpty()) {
      observer.warn(
          "no duplicates are marked in "
              + names(amplicons)
              + ": nearly all fragments share a few ends, as amplicons do, and have no UMI; --mark-amplicons marks them anyway");
      amplicons.or(fixed);
      sweep = sweep(merged, amplicons);
    }
    signatures.clear();
    for (int group = 0; group < counts.length; group++) {
      counts[group].add(sweep.ofGroup(group));
    }
    result = sweep;
  }

  @Override
  public Optional<NumberedRecords.Visitor> inCoordinateOrder() {
    return Optional.of(
        (bytes, start, template) -> {
          bytes[start + FLAG_BYTE] =
              (byte) (bytes[start + FLAG_BYTE] & ~FLAG | (has(template) ? FLAG : 0));
          if (ids != null) {
            ids.fillIn(bytes, start, template);
          }
        });
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    MetricsFile.write(byLibrary(), job.sample(), job.output(options.metrics()));
    job.observer()
        .note(Math.round(1000 * total().share()) / 10.0 + "% of the mapped reads are duplicates");
  }

  @Override
  public void report(Section section) {
    Histogram sizes = Objects.requireNonNull(result).familySizes();
    if (ids != null) {
      section.totals().put("molecules", sizes.from(1));
      section.totals().put("median_family_size", sizes.median());
      section.details().put("family_sizes", sizes.toMap());
    }
  }

  public boolean has(long template) {
    return Objects.requireNonNull(result).has(template);
  }

  /** Those of a read group, by its number in {@link ReadGroups}. */
  public DuplicateCounts ofGroup(int group) {
    return counts[group];
  }

  /** Of the libraries that have records. */
  public SortedMap<String, DuplicateCounts> byLibrary() {
    SortedMap<String, DuplicateCounts> libraries = new TreeMap<>();
    for (int group = 0; group < counts.length; group++) {
      DuplicateCounts own = counts[group];
      if (Arrays.stream(DuplicateCounts.Kind.values()).anyMatch(kind -> own.of(kind) > 0)) {
        libraries.computeIfAbsent(groups.library(group), name -> new DuplicateCounts()).add(own);
      }
    }
    return libraries;
  }

  public DuplicateCounts total() {
    DuplicateCounts total = new DuplicateCounts();
    Arrays.stream(counts).forEach(total::add);
    return total;
  }

  @Override
  public void close() throws IOException {
    try (ids) {
      signatures.close();
    }
  }

  private DuplicateSweep sweep(BitSet merged, BitSet amplicons) throws IOException {
    DuplicateSweep sweep =
        new DuplicateSweep(counts.length, options.opticalReach(), merged, amplicons, ids);
    sweep.run(signatures);
    return sweep;
  }

  /** The libraries whose fragments end at primers, or at an enzyme's sites. */
  private BitSet withFixedEnds() {
    BitSet fixed = new BitSet();
    boolean hasPrimers = options.analysis().primers() != null;
    fixed.set(0, counts.length, hasPrimers);
    cuts.forEach((library, sites) -> fixed.set(library, hasPrimers || sites.fixTheEnds()));
    if (!fixed.isEmpty() && ids == null) {
      job.observer()
          .note(
              (hasPrimers
                      ? "primers fix the ends"
                      : "an enzyme has cut the ends of " + names(fixed) + ", as in RRBS")
                  + ", so only reads with a UMI are marked as duplicates");
    }
    return fixed;
  }

  private BitSet mergedLibraries() {
    BitSet merged = new BitSet();
    lengths.forEach(
        (library, reads) -> {
          LongSummaryStatistics ofLength = reads.values().longStream().summaryStatistics();
          merged.set(library, ofLength.getMax() * SPREAD_OF_MERGED_READS < ofLength.getSum());
        });
    return merged;
  }

  private String names(BitSet libraries) {
    return libraries.stream()
        .mapToObj(library -> "'" + groups.library(library) + "'")
        .collect(Collectors.joining(", "));
  }

  private final class BatchNotes implements Notes {
    private final Signature rows = new Signature(run.readsAreWhole(), isDuplex);
    private final Map<Integer, DuplicateCounts> seen = new HashMap<>();
    private final Map<Integer, CutSites> ownCuts = new HashMap<>();

    /** The library and the length of each single read, in turn. */
    private final IntArrayList singles = new IntArrayList();

    private @Nullable SAMRecord waiting;
    private long waitingTemplate;

    @Override
    public void see(SAMRecord record, long template) {
      if (template != waitingTemplate) {
        addOrphan();
      }
      if (record.getReadUnmappedFlag()) {
        count(groups.of(record), DuplicateCounts.Kind.UNMAPPED_READS);
      } else if (record.isSecondaryOrSupplementary()) {
        count(groups.of(record), DuplicateCounts.Kind.SECONDARY_OR_SUPPLEMENTARY_RDS);
      } else if (!record.getReadPairedFlag() || record.getMateUnmappedFlag()) {
        add(record, null, template);
      } else if (waiting == null) {
        waiting = record;
        waitingTemplate = template;
      } else {
        add(waiting, record, template);
        waiting = null;
      }
    }

    @Override
    public void handOver() throws IOException {
      addOrphan();
      rows.moveTo(signatures);
      seen.forEach((group, own) -> counts[group].add(own));
      seen.clear();
      ownCuts.forEach(
          (library, own) -> cuts.computeIfAbsent(library, key -> new CutSites()).add(own));
      ownCuts.clear();
      for (int at = 0; at < singles.size(); at += 2) {
        lengths
            .computeIfAbsent(singles.getInt(at), library -> new Int2LongOpenHashMap())
            .addTo(singles.getInt(at + 1) % LONGEST_COUNTED_READ, 1);
      }
      singles.clear();
    }

    /** A file that holds only a region lacks some mates. */
    private void addOrphan() {
      if (waiting != null) {
        add(waiting, null, waitingTemplate);
        waiting = null;
      }
    }

    private void add(SAMRecord read, @Nullable SAMRecord mate, long template) {
      int group = groups.of(read);
      count(
          group,
          mate == null
              ? DuplicateCounts.Kind.UNPAIRED_READS_EXAMINED
              : DuplicateCounts.Kind.READ_PAIRS_EXAMINED);
      rows.add(read, mate, libraryOfGroup[group], group, template);
      SAMRecord first = TemplateNotes.isSecond(read) ? mate : read;
      if (run.converted() && first != null) {
        ownCuts.computeIfAbsent(libraryOfGroup[group], key -> new CutSites()).add(first);
      }
      if (!read.getReadPairedFlag()) {
        singles.add(libraryOfGroup[group]);
        singles.add(read.getReadLength());
      }
    }

    private void count(int group, DuplicateCounts.Kind kind) {
      seen.computeIfAbsent(group, number -> new DuplicateCounts()).add(kind, 1);
    }
  }
}
