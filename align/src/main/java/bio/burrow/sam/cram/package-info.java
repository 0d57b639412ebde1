/**
 * Packs records as CRAM, against the reference that the index holds.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.cram;

import org.jspecify.annotations.NullMarked;
