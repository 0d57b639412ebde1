/**
 * The genes of a GTF or GFF3 file.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.genes;

import org.jspecify.annotations.NullMarked;
