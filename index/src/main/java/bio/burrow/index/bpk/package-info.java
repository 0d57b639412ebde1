/**
 * The format of {@code burrow pack}: its codes, and its reader.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.bpk;

import org.jspecify.annotations.NullMarked;
