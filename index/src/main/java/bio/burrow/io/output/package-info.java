/**
 * Outputs that get their names only once they are whole.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.output;

import org.jspecify.annotations.NullMarked;
