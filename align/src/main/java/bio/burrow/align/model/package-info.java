/**
 * A read, its candidates, and the evidence about loci not yet seen. {@link
 * bio.burrow.align.model.ReadHits} says which stage may write what.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.model;

import org.jspecify.annotations.NullMarked;
