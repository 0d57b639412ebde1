/**
 * Tells a person what the stages did with a read.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.explain;

import org.jspecify.annotations.NullMarked;
