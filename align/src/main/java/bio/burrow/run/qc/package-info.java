/**
 * The quality of a run, worked out from its records as they are written. Start at {@link
 * bio.burrow.run.qc.QualityControl}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.qc;

import org.jspecify.annotations.NullMarked;
