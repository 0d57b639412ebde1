/**
 * The command {@code align}: its flags and its summaries.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.align;

import org.jspecify.annotations.NullMarked;
