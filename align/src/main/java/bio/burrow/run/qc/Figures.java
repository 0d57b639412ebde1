package bio.burrow.run.qc;

import bio.burrow.run.collect.Histogram;
import bio.burrow.run.duplicates.DuplicateCounts;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a sample or of one of its lanes.
 *
 * @param duplicates null if none were sought
 * @param covered the covered positions by their depth
 * @param gcBias by the percent of GC in a window: the reads that start in such a window, as a
 *     multiple of the mean
 */
public record Figures(
    String name,
    ReadCounts reads,
    @Nullable DuplicateCounts duplicates,
    Depth depth,
    List<Depth> contigs,
    Histogram covered,
    SortedMap<Integer, Double> gcBias) {}
