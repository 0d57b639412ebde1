/**
 * The commands {@code search} and {@code matches}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.search;

import org.jspecify.annotations.NullMarked;
