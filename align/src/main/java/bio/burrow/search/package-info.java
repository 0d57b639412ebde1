/**
 * Finds every hit of a pattern, with an index or by scanning, and writes the hits.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search;

import org.jspecify.annotations.NullMarked;
