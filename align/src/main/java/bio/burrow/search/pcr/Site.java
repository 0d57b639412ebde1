package bio.burrow.search.pcr;

/**
 * Where a primer binds, on the reference's axis. It may end past the end of a circular contig.
 *
 * @param isForward whether the primer is the first of its pair
 */
public record Site(PrimerPair pair, boolean isForward, long start, long end, int mismatches) {}
