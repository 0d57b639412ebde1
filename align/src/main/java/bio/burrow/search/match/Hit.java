package bio.burrow.search.match;

/**
 * A locus where a pattern matches, from 0 in its sequence. The bases and the CIGAR read as the
 * pattern does, so on the reverse strand they are turned around.
 */
public record Hit(
    String sequence,
    long start,
    long end,
    boolean reverse,
    int distance,
    String bases,
    String cigar) {}
