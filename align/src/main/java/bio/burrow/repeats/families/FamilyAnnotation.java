package bio.burrow.repeats.families;

import java.util.List;

/**
 * A genome's families and their copies.
 *
 * @param families those with the most bases first
 * @param pieces in the order of the genome; none overlap
 * @param copyIds for each piece, the number of its copy
 * @param threshold the least score of a copy
 * @param falseShare the bases that the same search masks in a decoy, for each that it masks in the
 *     genome
 */
public record FamilyAnnotation(
    List<Family> families, List<Piece> pieces, int[] copyIds, int threshold, double falseShare) {}
