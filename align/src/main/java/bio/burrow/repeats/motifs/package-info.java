/**
 * What a sequence codes for: proteins of transposons, other proteins, tRNA and rRNA.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.motifs;

import org.jspecify.annotations.NullMarked;
