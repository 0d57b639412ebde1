/**
 * The command {@code repeats} and its report.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.repeats;

import org.jspecify.annotations.NullMarked;
