/**
 * Searches the ALT contigs, once the search of the primary assembly has ended.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.alt;

import org.jspecify.annotations.NullMarked;
