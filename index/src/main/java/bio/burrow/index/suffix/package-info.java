/**
 * Sorts suffixes blockwise into a stream of positions, LCP values and left letters.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.suffix;

import org.jspecify.annotations.NullMarked;
