/** Internal. Annotates a genome's repeats: runs the finders, and writes their files and totals. */
@NullMarked
package bio.burrow.repeats;

import org.jspecify.annotations.NullMarked;
