/**
 * The reference: contigs, 2-bit bases, and the runs that two bits cannot hold.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.reference;

import org.jspecify.annotations.NullMarked;
