/**
 * Chooses what to report of a read's hits, and spells out the differences.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.report;

import org.jspecify.annotations.NullMarked;
