/**
 * Insert sizes, the choice of a pair, and the search for a missing mate.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.pair;

import org.jspecify.annotations.NullMarked;
