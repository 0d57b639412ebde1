package bio.burrow.sam.output;

import bio.burrow.sam.RecordWatcher;
import bio.burrow.sam.duplicates.Duplicates;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who sees the records of a file as they are made.
 *
 * @param duplicates null to mark none; it needs a sorted file
 */
public record Onlookers(@Nullable Duplicates duplicates, @Nullable RecordWatcher other) {
  public static final Onlookers NONE = new Onlookers(null, null);

  List<RecordWatcher.Notes> newNotes() {
    return Stream.of(duplicates, other)
        .filter(Objects::nonNull)
        .map(RecordWatcher::newNotes)
        .toList();
  }
}
