/**
 * Keeps a poly-A tail, and whatever follows it in a read, out of the choice of the read's place.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.tail;

import org.jspecify.annotations.NullMarked;
