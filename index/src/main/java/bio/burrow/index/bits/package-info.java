/**
 * Bitvectors with rank and select, packed integers and the wavelet tree.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.bits;

import org.jspecify.annotations.NullMarked;
