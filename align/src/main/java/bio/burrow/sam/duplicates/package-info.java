/**
 * Marks duplicates as Picard defines them, in bounded memory. Start at {@link
 * bio.burrow.sam.duplicates.Duplicates}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.duplicates;

import org.jspecify.annotations.NullMarked;
