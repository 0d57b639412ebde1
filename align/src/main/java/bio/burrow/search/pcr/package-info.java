/**
 * The products of primer pairs.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.search.pcr;

import org.jspecify.annotations.NullMarked;
