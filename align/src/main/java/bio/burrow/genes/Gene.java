package bio.burrow.genes;

/**
 * A gene, or its part on one contig and strand. Positions are on the reference's axis.
 *
 * @param number that of its ID, which its other parts share
 * @param strand 1, -1, or 0 if the file gives none
 * @param exons the starts and ends of what any transcript has, in turn and in order
 * @param longest the same for its longest transcript
 */
public record Gene(int number, int strand, boolean isRibosomal, long[] exons, long[] longest) {}
