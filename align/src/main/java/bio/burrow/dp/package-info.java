/**
 * Affine-gap dynamic programming, one alignment in each vector lane.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.dp;

import org.jspecify.annotations.NullMarked;
