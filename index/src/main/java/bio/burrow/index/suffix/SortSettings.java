package bio.burrow.index.suffix;

/**
 * How to sort. None of it changes the order of the suffixes.
 *
 * @param threads the workers
 * @param passSuffixes how many suffixes are in memory at once, at 8 bytes each
 * @param bucketSuffixes the size past which a bucket is split
 * @param period that of the difference cover: a power of two, 32 or more
 * @param exactLcp if false, an LCP of more than the period may be cut to one more than the period,
 *     which saves 4 bytes a sample
 * @param spareBytes further memory, which only a text that is mostly long repeats has a use for
 */
public record SortSettings(
    int threads,
    long passSuffixes,
    int bucketSuffixes,
    int period,
    boolean exactLcp,
    long spareBytes) {}
