/**
 * Counts k-mers in partitions, and compacts them into unitigs.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.graph.build;

import org.jspecify.annotations.NullMarked;
