/**
 * Gives each family a class, and decides whether a gene finder should see it.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.classes;

import org.jspecify.annotations.NullMarked;
