/**
 * Finds where a read leaves its fragment and runs on into the adapter.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.reads.adapters;

import org.jspecify.annotations.NullMarked;
