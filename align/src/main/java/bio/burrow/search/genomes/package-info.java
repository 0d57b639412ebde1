/** Internal. Maximal exact matches between two genomes. */
@NullMarked
package bio.burrow.search.genomes;

import org.jspecify.annotations.NullMarked;
