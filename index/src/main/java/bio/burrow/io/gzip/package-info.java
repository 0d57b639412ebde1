/**
 * Unpacks gzip, which is most of the cost of reading a compressed FASTQ file.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io.gzip;

import org.jspecify.annotations.NullMarked;
