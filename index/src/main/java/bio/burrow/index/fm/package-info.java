/** Internal. The FM-index: the BWT, backward search in both directions, and locating. */
@NullMarked
package bio.burrow.index.fm;

import org.jspecify.annotations.NullMarked;
