/**
 * The typed description of a run, which the command line and the library both fill in.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.options;

import org.jspecify.annotations.NullMarked;
