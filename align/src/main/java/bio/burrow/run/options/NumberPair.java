package bio.burrow.run.options;

import org.jspecify.annotations.Nullable;

/** The value of an option of the form N[,M]. */
public record NumberPair(int first, @Nullable Integer second) {
  public int secondOrFirst() {
    return second == null ? first : second;
  }
}
