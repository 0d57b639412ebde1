/**
 * Strings made to hold others: de Bruijn sequences and greedy superstrings.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.graph.words;

import org.jspecify.annotations.NullMarked;
