/**
 * Burrow's library API, which is {@link bio.burrow.Aligner} alone. It keeps working in every later
 * release. Every other package is internal, and may change without notice.
 */
@NullMarked
package bio.burrow;

import org.jspecify.annotations.NullMarked;
