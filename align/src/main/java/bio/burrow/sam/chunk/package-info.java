/**
 * Gathers records into chunks, which workers pack and one thread writes in order.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.chunk;

import org.jspecify.annotations.NullMarked;
