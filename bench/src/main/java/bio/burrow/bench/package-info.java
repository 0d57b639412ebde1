/** Internal. The read simulator and the microbenchmarks. */
@NullMarked
package bio.burrow.bench;

import org.jspecify.annotations.NullMarked;
