/**
 * What a collector is, and what it is told of the run.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.collect;

import org.jspecify.annotations.NullMarked;
