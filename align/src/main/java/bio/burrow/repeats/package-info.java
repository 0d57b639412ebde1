/**
 * Annotates a genome's repeats: runs the finders, and writes their files and totals.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats;

import org.jspecify.annotations.NullMarked;
