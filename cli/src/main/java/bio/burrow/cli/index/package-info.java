/**
 * The commands that build, check and describe an index, or read from it.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.index;

import org.jspecify.annotations.NullMarked;
