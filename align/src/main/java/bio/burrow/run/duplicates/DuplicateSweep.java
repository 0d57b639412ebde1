package bio.burrow.run.duplicates;

import bio.burrow.index.bits.Words;
import bio.burrow.io.sort.RowSorter;
import bio.burrow.run.collect.Histogram;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the {@link Signature}s in sorted order, which marks the duplicates among those that
 * share their ends. A lone read is also a duplicate of any pair of its molecule that shares its
 * end. Memory grows with the UMIs of one end, and not with the depth.
 */
final class DuplicateSweep {
  private static final int PAGE_BITS = 23;
  private static final int USUAL_UMIS = 4;

  private final BitSet mergedLibraries;
  private final BitSet ampliconLibraries;
  private final OpticalClusters ordinary;
  private final OpticalClusters patterned;
  private final Molecules molecules;
  private final List<BitSet> marked = new ArrayList<>();
  private final DuplicateCounts[] counts;
  private final @Nullable CopyNumbers[] copyNumbers;

  private final long[] previous = new long[Signature.WIDTH];
  private long previousMate = Signature.ELSEWHERE;
  private long withoutUmi;
  private Long2LongOpenHashMap pairsAtEnd = new Long2LongOpenHashMap(USUAL_UMIS);

  /**
   * @param opticalReach in pixels, or null to go by the flow cell
   * @param mergedLibraries those whose single reads have two ends
   * @param ampliconLibraries those in which only a UMI can show a duplicate
   */
  DuplicateSweep(
      int groups,
      @Nullable Integer opticalReach,
      BitSet mergedLibraries,
      BitSet ampliconLibraries,
      @Nullable MoleculeIds ids) {
    molecules = new Molecules(this::mark, ids);
    this.mergedLibraries = mergedLibraries;
    this.ampliconLibraries = ampliconLibraries;
    ordinary = new OpticalClusters(Objects.requireNonNullElse(opticalReach, OpticalClusters.REACH));
    patterned =
        new OpticalClusters(
            Objects.requireNonNullElse(opticalReach, OpticalClusters.PATTERNED_REACH));
    counts = Stream.generate(DuplicateCounts::new).limit(groups).toArray(DuplicateCounts[]::new);
    copyNumbers = new CopyNumbers[groups];
  }

  void run(RowSorter signatures) throws IOException {
    signatures.forEach(this::see);
    closeSet();
  }

  boolean has(long template) {
    long page = template >>> PAGE_BITS;
    return page < marked.size()
        && marked.get((int) page).get((int) (template & Words.lowBits(PAGE_BITS)));
  }

  Histogram familySizes() {
    return molecules.sizes();
  }

  DuplicateCounts ofGroup(int group) {
    return counts[group];
  }

  /** The libraries that this pass has shown to be of amplicons. */
  BitSet amplicons() {
    BitSet found = new BitSet();
    for (int library = 0; library < copyNumbers.length; library++) {
      CopyNumbers numbers = copyNumbers[library];
      found.set(library, numbers != null && numbers.areOfAmplicons());
    }
    return found;
  }

  private void see(long[] row) {
    int library = Signature.libraryOf(row);
    if (row[Signature.UMI] == Umi.NONE && ampliconLibraries.get(library)) {
      return;
    }
    int differing = Arrays.mismatch(row, 0, Signature.SPOT, previous, 0, Signature.SPOT);
    int shared = differing < 0 ? Signature.SPOT : differing;
    long mate = Signature.otherEndOf(row, mergedLibraries.get(library));
    if (shared <= Signature.END || mate != previousMate) {
      closeSet();
    }
    if (shared <= Signature.END) {
      pairsAtEnd =
          pairsAtEnd.size() > USUAL_UMIS ? new Long2LongOpenHashMap(USUAL_UMIS) : pairsAtEnd;
      pairsAtEnd.clear();
    }
    if (Signature.isOfPair(row)) {
      pairsAtEnd.addTo(row[Signature.UMI], 1);
    }
    if (mate != Signature.ELSEWHERE) {
      molecules.add(row);
      withoutUmi += row[Signature.UMI] == Umi.NONE ? 1 : 0;
      countOptical(row, shared > Signature.TILE);
    }
    System.arraycopy(row, 0, previous, 0, row.length);
    previousMate = mate;
  }

  private void closeSet() {
    if (previousMate == Signature.ELSEWHERE) {
      return;
    }
    if (previousMate == Signature.LONE) {
      pairsAtEnd
          .long2LongEntrySet()
          .fastForEach(pairs -> molecules.addKept(pairs.getLongKey(), pairs.getLongValue()));
    }
    molecules.close();
    int library = Signature.libraryOf(previous);
    CopyNumbers numbers = Objects.requireNonNullElseGet(copyNumbers[library], CopyNumbers::new);
    copyNumbers[library] = numbers;
    numbers.add(withoutUmi);
    withoutUmi = 0;
  }

  private void countOptical(long[] row, boolean sameTile) {
    long spot = row[Signature.SPOT];
    if (spot >= 0 && Signature.isOfPair(row)) {
      OpticalClusters clusters = Signature.isPatterned(row) ? patterned : ordinary;
      if (!sameTile) {
        clusters.clear();
      }
      counts[Signature.groupOf(row)].add(
          DuplicateCounts.Kind.READ_PAIR_OPTICAL_DUPLICATES,
          clusters.add((int) (spot >>> Integer.SIZE), (int) spot));
    }
  }

  private void mark(long[] row) {
    long template = Signature.templateOf(row);
    while (marked.size() <= template >>> PAGE_BITS) {
      marked.add(new BitSet());
    }
    marked.get((int) (template >>> PAGE_BITS)).set((int) (template & Words.lowBits(PAGE_BITS)));
    DuplicateCounts own = counts[Signature.groupOf(row)];
    own.add(
        Signature.isOfPair(row)
            ? DuplicateCounts.Kind.READ_PAIR_DUPLICATES
            : DuplicateCounts.Kind.UNPAIRED_READ_DUPLICATES,
        1);
    own.addFlagged(Signature.readsOf(row));
  }
}
