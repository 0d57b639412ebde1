/**
 * The quality of a run, worked out from its records as they are written. Start at {@link
 * bio.burrow.qc.QualityControl}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.qc;

import org.jspecify.annotations.NullMarked;
