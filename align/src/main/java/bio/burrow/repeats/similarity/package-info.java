/**
 * Finds and scores diverged copies of a sequence, against the local composition.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.similarity;

import org.jspecify.annotations.NullMarked;
