package bio.burrow.run.options;

/**
 * The batches of an input that one run aligns: every so many, in turn. The run still cuts them all,
 * so it learns the insert size that a whole run would, and fails wherever the input is cut short.
 *
 * @param number from 1
 */
public record InputChunk(int number, int count) {
  public static final InputChunk ALL = new InputChunk(1, 1);

  public boolean has(long batch) {
    return batch % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
