/**
 * The assays. Each chooses the scores and the stages that its reads need.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.assay;

import org.jspecify.annotations.NullMarked;
