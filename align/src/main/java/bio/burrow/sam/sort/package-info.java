/**
 * Sorts records by coordinate in bounded memory, and spills the rest to disk.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.sort;

import org.jspecify.annotations.NullMarked;
