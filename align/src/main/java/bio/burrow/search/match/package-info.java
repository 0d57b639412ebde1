/**
 * Matches patterns against packed text. It serves scans, and verifies candidates.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search.match;

import org.jspecify.annotations.NullMarked;
