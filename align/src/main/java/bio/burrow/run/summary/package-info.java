/**
 * The files that describe a run: the JSON summary, the plots for MultiQC and the report page.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run.summary;

import org.jspecify.annotations.NullMarked;
