/** Internal. Matches patterns against packed text. It serves scans, and verifies candidates. */
@NullMarked
package bio.burrow.search.match;

import org.jspecify.annotations.NullMarked;
