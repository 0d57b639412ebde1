/** Internal. Affine-gap dynamic programming, one alignment in each vector lane. */
@NullMarked
package bio.burrow.dp;

import org.jspecify.annotations.NullMarked;
