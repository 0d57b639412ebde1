/**
 * What the commands share: the console, common flags and checks of usage.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli.common;

import org.jspecify.annotations.NullMarked;
