/** Internal. Counts k-mers in partitions, and compacts them into unitigs. */
@NullMarked
package bio.burrow.graph.build;

import org.jspecify.annotations.NullMarked;
