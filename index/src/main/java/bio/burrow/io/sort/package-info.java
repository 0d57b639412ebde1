/**
 * Sorting of numbers and rows, in memory and on disk.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.sort;

import org.jspecify.annotations.NullMarked;
