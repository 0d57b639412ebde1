/**
 * The entry point of the command line. Each group of commands has a package below, and none holds
 * an algorithm.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.cli;

import org.jspecify.annotations.NullMarked;
