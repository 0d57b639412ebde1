/**
 * The rounds that take a batch of reads through the stages, the rule that ends them, and the
 * settings of all.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align;

import org.jspecify.annotations.NullMarked;
