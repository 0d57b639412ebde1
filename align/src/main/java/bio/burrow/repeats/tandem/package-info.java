/**
 * Tandem arrays, perfect or not.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.tandem;

import org.jspecify.annotations.NullMarked;
