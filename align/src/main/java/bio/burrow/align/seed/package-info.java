/** Internal. Finds exact matches between reads and the genome, a round at a time. */
@NullMarked
package bio.burrow.align.seed;

import org.jspecify.annotations.NullMarked;
