/**
 * The FM-index: the BWT, backward search in both directions, and locating.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.fm;

import org.jspecify.annotations.NullMarked;
