/** Internal. Chooses what to report of a read's hits, with MAPQ and the differences spelled out. */
@NullMarked
package bio.burrow.align.report;

import org.jspecify.annotations.NullMarked;
