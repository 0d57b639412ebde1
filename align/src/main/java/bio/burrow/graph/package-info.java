/**
 * A compacted de Bruijn graph, and what is done with one.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.graph;

import org.jspecify.annotations.NullMarked;
