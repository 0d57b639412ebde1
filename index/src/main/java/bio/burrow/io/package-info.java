/**
 * Bytes and files: errors, progress, memory limits and temporary files. Nothing below it knows of
 * genomes.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.io;

import org.jspecify.annotations.NullMarked;
