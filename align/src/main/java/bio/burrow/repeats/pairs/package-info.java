/**
 * What a genome aligned to itself shows: long tandem arrays, LTR elements and duplications.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.repeats.pairs;

import org.jspecify.annotations.NullMarked;
