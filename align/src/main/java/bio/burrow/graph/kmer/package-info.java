/**
 * Packed k-mers and strings.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.graph.kmer;

import org.jspecify.annotations.NullMarked;
