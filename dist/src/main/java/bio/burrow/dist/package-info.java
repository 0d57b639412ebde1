/** Internal. What the release archive holds beside the jar. */
@NullMarked
package bio.burrow.dist;

import org.jspecify.annotations.NullMarked;
