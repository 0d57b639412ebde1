/**
 * What every long job needs: ordered parallel work, progress and whole-file output.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.work;

import org.jspecify.annotations.NullMarked;
