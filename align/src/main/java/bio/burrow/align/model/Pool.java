package bio.burrow.align.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Objects that are used again for each batch, so that no stage allocates for a seed or a hit. */
public final class Pool<T> {
  private final List<T> items = new ArrayList<>();
  private final Supplier<T> factory;
  private int used;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** An object that may hold anything from an earlier use. */
  public T take() {
    if (used == items.size()) {
      items.add(factory.get());
    }
    return items.get(used++);
  }

  /** How many were taken since the last release. */
  public int size() {
    return used;
  }

  public T get(int index) {
    return items.get(index);
  }

  public void releaseAll() {
    used = 0;
  }
}
