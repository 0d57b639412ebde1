/**
 * Many samples in one process: the sample sheet, the plate that it describes, and the page that
 * compares its samples.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.plate;

import org.jspecify.annotations.NullMarked;
