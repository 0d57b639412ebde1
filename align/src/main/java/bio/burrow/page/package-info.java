/**
 * HTML pages and JSON, for all reports.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.page;

import org.jspecify.annotations.NullMarked;
