/** Internal. Exact repeats and repeated windows, from the LCP intervals of the sorter's stream. */
@NullMarked
package bio.burrow.repeats.exact;

import org.jspecify.annotations.NullMarked;
