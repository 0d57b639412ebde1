/**
 * The commands that pack and unpack.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.pack;

import org.jspecify.annotations.NullMarked;
