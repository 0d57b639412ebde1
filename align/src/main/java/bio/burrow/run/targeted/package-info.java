/**
 * Panels and amplicons: depth on a target, and the clipping of primers.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.targeted;

import org.jspecify.annotations.NullMarked;
