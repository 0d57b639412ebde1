/** Internal. Bitvectors with rank and select, packed integers and the wavelet tree. */
@NullMarked
package bio.burrow.index.bits;

import org.jspecify.annotations.NullMarked;
