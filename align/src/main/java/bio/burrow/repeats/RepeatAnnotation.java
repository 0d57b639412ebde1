package bio.burrow.repeats;

import bio.burrow.index.reference.FastaWriter;
import bio.burrow.index.reference.GenomeSize;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.suffix.SortMemory;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.repeats.exact.Cluster;
import bio.burrow.repeats.exact.MaximalRepeats;
import bio.burrow.repeats.exact.Repeat;
import bio.burrow.repeats.exact.RepeatedWindows;
import bio.burrow.repeats.exact.Strands;
import bio.burrow.repeats.families.FamilyAnnotator;
import bio.burrow.repeats.pairs.LocalRepeats;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.pairs.SegmentalDuplications;
import bio.burrow.repeats.similarity.Tracts;
import bio.burrow.repeats.tandem.TandemArray;
import bio.burrow.repeats.tandem.TandemFinder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/**
 * One annotation of a genome. A single pass over the sorted suffixes writes the tables, and spills
 * what belongs to positions. A sweep along the genome then writes the other files. Work that no
 * wanted file needs is left out.
 */
public final class RepeatAnnotation {
  /** Tandem arrays stay on the heap. A human genome has one in about 3,000 bases. */
  private static final int BASES_PER_ARRAY_BYTE = 10;

  private final Reference reference;
  private final RepeatSettings settings;
  private final Map<Product, OutputStream> outputs;
  private final Observer observer;
  private final RepeatCounts census;
  private final KnownSequences known;

  /** What the overviews are made of. */
  public record Overview(RepeatSummary exact, FamilySummary families) {}

  /** The keys say which products are wanted. It writes all but the overviews, and closes none. */
  public RepeatAnnotation(
      Reference reference,
      RepeatSettings settings,
      KnownSequences known,
      Map<Product, OutputStream> outputs,
      Observer observer) {
    this.known = known;
    this.reference = reference;
    this.settings = settings;
    this.outputs = outputs;
    this.observer = observer;
    this.census = new RepeatCounts(reference, settings.maxLoci());
  }

  /** The least memory for a genome's data. */
  public static long leastBytes(
      GenomeSize size,
      RepeatSettings settings,
      KnownSequences known,
      Set<Product> wanted,
      int threads) {
    long families =
        wanted.stream().anyMatch(Product::needsFamilies)
            ? Math.max(
                    FamilyAnnotator.leastBytes(size.length(), known.library(), threads),
                    SegmentalDuplications.bytesFor(size.length())
                        + Coverage.bytesFor(size.length()))
                + known.genes().bytes()
            : 0;
    long sorter = sortMemory(size, settings, threads).leastBytes();
    return bytesBesideSorter(size, settings)
        + Math.max(
            Math.max(sorter, families),
            Coverage.bytesFor(size.length()) + size.length() / BASES_PER_ARRAY_BYTE);
  }

  /** Writes the files, with temporary ones in a folder. The summary is there if one was wanted. */
  public Optional<Overview> run(Path scratch, int threads, MemoryLimit memory) throws IOException {
    GenomeSize size = reference.size();
    try (Spill windows = new Spill(scratch, size.length(), false);
        Spill kmers = new Spill(scratch, size.length(), false);
        Spill copies = new Spill(scratch, size.length(), true);
        Arena arena = Arena.ofShared()) {
      long forSorter = memory.forData() - bytesBesideSorter(size, settings);
      findExact(sortMemory(size, settings, threads).fit(forSorter), windows, kmers, copies);
      List<TandemArray> arrays = new ArrayList<>();
      List<LtrElement> elements = List.of();
      if (wantsMask() || wants(Product.TANDEM) || wantsFamilies()) {
        arrays.addAll(TandemFinder.find(reference, threads, observer));
        LocalRepeats local =
            LocalRepeats.find(new Tracts(reference, List.copyOf(arrays)), threads, observer);
        arrays.addAll(local.arrays());
        arrays.sort(Comparator.comparingLong(TandemArray::start));
        elements = local.elements();
      }
      if (wants(Product.TANDEM)) {
        Tracks.writeArrays(arrays, bed(Product.TANDEM));
      }
      if (wants(Product.MAPPABILITY)) {
        Tracks.writeMappability(
            reference.stretches(), kmers, settings.kmerLength(), bed(Product.MAPPABILITY));
      }
      FamilySearch.Result families =
          wantsFamilies()
              ? new FamilySearch(reference, known, outputs, threads, observer)
                  .run(arrays, elements, arena)
              : null;
      if (families != null) {
        writeMasked(Product.FULLMASK, families.repeats().mask()::contains);
      }
      if (!wantsCoverage()) {
        return Optional.empty();
      }
      Coverage coverage = new Coverage(reference, arena);
      writeCoverage(coverage, windows, copies, arrays);
      writeMasked(Product.MASKED, coverage::contains);
      if (families == null || !wantsOverview()) {
        return Optional.empty();
      }
      RepeatSummary exact = census.summarise(coverage, arrays);
      return Optional.of(
          new Overview(exact, FamilySummary.of(families, reference, exact.density())));
    }
  }

  private void findExact(SortSettings sort, Spill windows, Spill kmers, Spill copies)
      throws IOException {
    if (!wantsCoverage()
        && Stream.of(Product.MAXIMAL, Product.SUPERMAXIMAL, Product.MAPPABILITY)
            .noneMatch(this::wants)) {
      return;
    }
    RepeatTable maximal = new RepeatTable(reference, stream(Product.MAXIMAL), settings.maxLoci());
    RepeatTable supermaximal =
        new RepeatTable(reference, stream(Product.SUPERMAXIMAL), settings.maxLoci());
    try (Arena arena = Arena.ofShared()) {
      Strands strands = Strands.of(reference, settings.bothStrands(), arena);
      MaximalRepeats repeats =
          new MaximalRepeats(
              strands,
              settings.minLength(),
              settings.maxLoci(),
              repeat -> addRepeat(repeat, maximal, supermaximal, copies));
      List<RepeatedWindows> counters = windowCounters(strands, windows, kmers);
      int shortest =
          counters.stream()
              .mapToInt(RepeatedWindows::length)
              .reduce(settings.minLength(), Math::min);
      Cluster.forEach(
          strands,
          shortest,
          sort,
          observer,
          cluster -> {
            repeats.accept(cluster);
            for (RepeatedWindows counter : counters) {
              counter.accept(cluster);
            }
          });
    }
    maximal.finish();
    supermaximal.finish();
  }

  private void addRepeat(Repeat repeat, RepeatTable maximal, RepeatTable supermaximal, Spill copies)
      throws IOException {
    if (!settings.admits(repeat.copies())) {
      return;
    }
    long number = census.add(repeat);
    if (wants(Product.MAXIMAL)) {
      maximal.add(number, repeat);
    }
    if (repeat.supermaximal()) {
      supermaximal.add(number, repeat);
      if (wants(Product.GFF3)) {
        Gff3Writer.spillCopies(number, repeat, copies);
      }
    }
  }

  private List<RepeatedWindows> windowCounters(Strands strands, Spill windows, Spill kmers) {
    List<RepeatedWindows> counters = new ArrayList<>();
    if (wantsCoverage()) {
      RepeatedWindows.Sink admitted =
          (start, copies) -> {
            if (settings.admits(copies)) {
              windows.add(start, copies, 0);
            }
          };
      counters.add(new RepeatedWindows(strands, settings.minLength(), admitted));
    }
    if (wants(Product.MAPPABILITY)) {
      counters.add(
          new RepeatedWindows(
              strands, settings.kmerLength(), (start, copies) -> kmers.add(start, copies, 0)));
    }
    if (wantsOverview()) {
      RepeatCounts.READ_LENGTHS.forEach(
          length -> counters.add(new RepeatedWindows(strands, length, census.readCounter(length))));
    }
    return counters;
  }

  private void writeCoverage(
      Coverage coverage, Spill windows, Spill copies, List<TandemArray> arrays) throws IOException {
    Lines regions = bed(Product.COVERAGE);
    Gff3Writer features = new Gff3Writer(reference, stream(Product.GFF3), copies, arrays);
    coverage.addArrays(arrays);
    coverage.addWindows(
        windows,
        settings.minLength(),
        (start, end, highest) -> {
          regions.bedColumns(start, end).append(highest);
          regions.endLine();
          features.addRegion(start, end, highest);
          observer.progress("merging regions", end, reference.length());
        });
    regions.flush();
    features.finish();
  }

  private void writeMasked(Product product, LongPredicate isMasked) throws IOException {
    if (wants(product)) {
      FastaWriter.Style mask = settings.masking().styleOf(reference, isMasked);
      FastaWriter.Style reported =
          (start, letters, length) -> {
            mask.apply(start, letters, length);
            observer.progress("masking", start, reference.length());
          };
      new FastaWriter(reference, reported, stream(product)).writeAll();
    }
  }

  private boolean wants(Product product) {
    return outputs.containsKey(product);
  }

  private boolean wantsFamilies() {
    return outputs.keySet().stream().anyMatch(Product::needsFamilies);
  }

  private boolean wantsOverview() {
    return outputs.keySet().stream().anyMatch(Product::isOverview);
  }

  /** Whether a file takes both the coverage and the tandem arrays. */
  private boolean wantsMask() {
    return wants(Product.GFF3) || wants(Product.MASKED) || wantsOverview();
  }

  private boolean wantsCoverage() {
    return wants(Product.COVERAGE) || wantsMask();
  }

  private OutputStream stream(Product product) {
    return outputs.getOrDefault(product, OutputStream.nullOutputStream());
  }

  private Lines bed(Product product) {
    return Lines.bed(reference, stream(product));
  }

  private static SortMemory sortMemory(GenomeSize size, RepeatSettings settings, int threads) {
    return new SortMemory(size.length() * (settings.bothStrands() ? 2 : 1), threads, true);
  }

  private static long bytesBesideSorter(GenomeSize size, RepeatSettings settings) {
    long text = settings.bothStrands() ? PackedBases.wordsFor(2 * size.length()) * Long.BYTES : 0;
    long lists = 3 * Spill.bytesFor(size.length()) + size.length() / BASES_PER_ARRAY_BYTE;
    return 2 * size.tableBytes() + size.packedBytes() + text + lists;
  }
}
