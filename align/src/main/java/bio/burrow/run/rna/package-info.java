/**
 * The collectors for RNA: junctions, counts of genes, and their figures.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.rna;

import org.jspecify.annotations.NullMarked;
