/** Internal. Finds every hit of a pattern, with an index or by scanning, and writes the hits. */
@NullMarked
package bio.burrow.search;

import org.jspecify.annotations.NullMarked;
