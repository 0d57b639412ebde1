/**
 * Reads whose cytosines were converted: which strand each came from, and what they say of
 * methylation.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.bisulfite;

import org.jspecify.annotations.NullMarked;
