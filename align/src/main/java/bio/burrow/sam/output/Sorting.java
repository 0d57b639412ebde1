package bio.burrow.sam.output;

import java.nio.file.Path;

/**
 * What sorting may use.
 *
 * @param bytes of records in memory
 * @param folder where the rest goes
 */
public record Sorting(long bytes, Path folder) {}
