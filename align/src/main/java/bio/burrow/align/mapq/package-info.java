/**
 * Weighs a chosen hit against its alternatives, seen and unseen.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.mapq;

import org.jspecify.annotations.NullMarked;
