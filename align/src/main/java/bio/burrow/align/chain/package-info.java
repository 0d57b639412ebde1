/** Internal. Joins matches that lie in order on both the read and the reference. */
@NullMarked
package bio.burrow.align.chain;

import org.jspecify.annotations.NullMarked;
