/**
 * The packed format (.bpk) and its reader. The writer needs the suffix sorter, and is in {@code
 * bio.burrow.pack}.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.pack;

import org.jspecify.annotations.NullMarked;
