/** Internal. The command line: options, progress and messages, and no algorithms. */
@NullMarked
package bio.burrow.cli;

import org.jspecify.annotations.NullMarked;
