/** Internal. Tandem arrays, perfect or not. */
@NullMarked
package bio.burrow.repeats.tandem;

import org.jspecify.annotations.NullMarked;
