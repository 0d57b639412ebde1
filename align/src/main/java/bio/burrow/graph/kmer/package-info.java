/** Internal. Packed k-mers and strings. */
@NullMarked
package bio.burrow.graph.kmer;

import org.jspecify.annotations.NullMarked;
