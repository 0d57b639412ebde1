/**
 * Streams reads from files through the aligner's threads to SAM, in input order.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.run;

import org.jspecify.annotations.NullMarked;
