/**
 * The index as a suffix tree, and the words that a genome lacks or has once.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search.tree;

import org.jspecify.annotations.NullMarked;
