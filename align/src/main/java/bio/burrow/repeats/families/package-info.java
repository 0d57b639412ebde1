/**
 * Families of diverged repeats: their consensuses, found with no library, and their copies. Start
 * at {@link bio.burrow.repeats.families.FamilyAnnotator}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.families;

import org.jspecify.annotations.NullMarked;
