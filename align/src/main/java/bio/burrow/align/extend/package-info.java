/** Internal. Turns anchors into scored alignments, with as little DP as it can. */
@NullMarked
package bio.burrow.align.extend;

import org.jspecify.annotations.NullMarked;
