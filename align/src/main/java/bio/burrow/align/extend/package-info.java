/**
 * Turns anchors into scored alignments, with as little DP as it can.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.extend;

import org.jspecify.annotations.NullMarked;
