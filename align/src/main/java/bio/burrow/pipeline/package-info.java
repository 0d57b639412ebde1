/** Internal. Streams reads from files through the aligner's threads to SAM, in input order. */
@NullMarked
package bio.burrow.pipeline;

import org.jspecify.annotations.NullMarked;
