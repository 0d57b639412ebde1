/**
 * Joins matches that lie in order on both the read and the reference.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.chain;

import org.jspecify.annotations.NullMarked;
