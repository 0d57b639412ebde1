/** Internal. Patterns with wildcards, and the errors that a search allows in them. */
@NullMarked
package bio.burrow.search.pattern;

import org.jspecify.annotations.NullMarked;
