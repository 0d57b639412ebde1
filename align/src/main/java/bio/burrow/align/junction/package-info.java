/**
 * The introns that an annotation or a run shows, and how far each is to be trusted.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.junction;

import org.jspecify.annotations.NullMarked;
