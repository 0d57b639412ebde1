/** Internal. Insert sizes, the choice of a pair, and the search for a missing mate. */
@NullMarked
package bio.burrow.align.pair;

import org.jspecify.annotations.NullMarked;
