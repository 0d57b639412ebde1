/**
 * Spliced alignment of RNA, in short reads and in long ones.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.align.splice;

import org.jspecify.annotations.NullMarked;
