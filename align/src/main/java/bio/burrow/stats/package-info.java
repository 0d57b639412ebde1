/**
 * What a genome is made of, and what its sorted suffixes tell.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.stats;

import org.jspecify.annotations.NullMarked;
