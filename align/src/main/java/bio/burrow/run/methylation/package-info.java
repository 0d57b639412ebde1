/**
 * The table of methylated sites, and the bias of methylation along reads.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.methylation;

import org.jspecify.annotations.NullMarked;
