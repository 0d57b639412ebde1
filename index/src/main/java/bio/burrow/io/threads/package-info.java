/**
 * Worker threads, and a pool that hands their results over in order.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.threads;

import org.jspecify.annotations.NullMarked;
