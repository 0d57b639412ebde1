/**
 * Packs records as BAM, and builds its BAI index.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.bam;

import org.jspecify.annotations.NullMarked;
