/**
 * A file of records: it joins a format, the sorter and an index as they are asked for.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.sam.output;

import org.jspecify.annotations.NullMarked;
