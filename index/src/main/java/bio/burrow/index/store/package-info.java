/** Internal. The index file: how it is built, found, checked and mapped. */
@NullMarked
package bio.burrow.index.store;

import org.jspecify.annotations.NullMarked;
