/**
 * What the release archive holds beside the jar.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.dist;

import org.jspecify.annotations.NullMarked;
