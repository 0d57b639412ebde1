/**
 * What is done to a template before and after it is aligned.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.steps;

import org.jspecify.annotations.NullMarked;
