/** Internal. A compacted de Bruijn graph, and what is done with one. */
@NullMarked
package bio.burrow.graph;

import org.jspecify.annotations.NullMarked;
