/**
 * The command {@code graph} and its subcommands.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.graph;

import org.jspecify.annotations.NullMarked;
