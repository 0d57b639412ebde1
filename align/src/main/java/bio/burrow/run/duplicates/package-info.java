/**
 * Marks duplicates as Picard defines them, in bounded memory. Start at {@link
 * bio.burrow.run.duplicates.Duplicates}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.duplicates;

import org.jspecify.annotations.NullMarked;
