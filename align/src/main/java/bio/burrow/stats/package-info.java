/** Internal. What a genome is made of, and what its sorted suffixes tell. */
@NullMarked
package bio.burrow.stats;

import org.jspecify.annotations.NullMarked;
