/**
 * The index file: how it is built, found, checked and mapped.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package bio.burrow.index.store;

import org.jspecify.annotations.NullMarked;
