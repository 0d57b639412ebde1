/** Internal. A read on its way through the stages, and what they learn about it. */
@NullMarked
package bio.burrow.align.read;

import org.jspecify.annotations.NullMarked;
