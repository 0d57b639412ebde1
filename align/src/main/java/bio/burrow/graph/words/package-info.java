/** Internal. Strings made to hold others: de Bruijn sequences and greedy superstrings. */
@NullMarked
package bio.burrow.graph.words;

import org.jspecify.annotations.NullMarked;
