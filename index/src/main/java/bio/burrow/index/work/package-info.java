/** Internal. What every long job needs: ordered parallel work, progress and whole-file output. */
@NullMarked
package bio.burrow.index.work;

import org.jspecify.annotations.NullMarked;
