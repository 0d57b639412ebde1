/** Internal. Unpacks gzip, which is most of the cost of reading a compressed FASTQ file. */
@NullMarked
package bio.burrow.index.gzip;

import org.jspecify.annotations.NullMarked;
