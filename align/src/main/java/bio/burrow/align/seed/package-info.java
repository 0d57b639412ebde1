/**
 * Finds exact matches between reads and the genome, a round at a time.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.seed;

import org.jspecify.annotations.NullMarked;
