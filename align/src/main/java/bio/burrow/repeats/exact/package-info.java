/**
 * Exact repeats and repeated windows, from the LCP intervals of the sorter's stream.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.exact;

import org.jspecify.annotations.NullMarked;
