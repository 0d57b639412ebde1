/**
 * Internal. The read aligner: it drives a batch of reads through the stages in its sub-packages.
 */
@NullMarked
package bio.burrow.align;

import org.jspecify.annotations.NullMarked;
