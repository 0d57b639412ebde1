/**
 * The read simulator and the microbenchmarks.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.bench;

import org.jspecify.annotations.NullMarked;
