/**
 * Burrow's library API: {@link bio.burrow.Aligner} and {@link bio.burrow.Searcher}. It keeps
 * working in every later release. Every other package is internal, and may change without notice.
 */
@NullMarked
package bio.burrow;

import org.jspecify.annotations.NullMarked;
