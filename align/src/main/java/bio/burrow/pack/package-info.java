/**
 * Packs any file, and related genomes well.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.pack;

import org.jspecify.annotations.NullMarked;
