/**
 * Extends reads that are too long for one band, along chains of exact matches.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.longread;

import org.jspecify.annotations.NullMarked;
