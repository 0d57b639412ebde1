/** Internal. Sorts suffixes blockwise into a stream of positions, LCP values and left letters. */
@NullMarked
package bio.burrow.index.suffix;

import org.jspecify.annotations.NullMarked;
