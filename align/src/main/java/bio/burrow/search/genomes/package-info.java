/**
 * Maximal exact matches between two genomes.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search.genomes;

import org.jspecify.annotations.NullMarked;
