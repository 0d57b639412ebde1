/**
 * Patterns with wildcards, and the errors that a search allows in them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search.pattern;

import org.jspecify.annotations.NullMarked;
