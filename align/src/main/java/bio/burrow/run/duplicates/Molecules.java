package bio.burrow.run.duplicates;

import bio.burrow.run.collect.Histogram;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The templates that share their ends, parted into molecules by the directional rule (Smith, Heger
 * and Sudbery 2017): a UMI seen n times is a misreading of one that is a letter away and seen at
 * least 2n - 1 times. Only the best template of each UMI is held. The cost is a sort of the UMIs,
 * and four lookups for each of their letters.
 */
final class Molecules {
  private static final int USUAL_UMIS = 4;
  private static final int LARGEST_FAMILY = 1000;

  /** The chance of joining two molecules that is taken to join misreadings of two letters. */
  private static final double RISK = 0.005;

  private static final int MOST_COMPARED = 200;

  private static final class Copies {
    final long umi;
    long count;
    long @Nullable [] best;
    boolean keptElsewhere;

    /** Its first template, or -1. */
    long first = -1;

    /** The templates of its misreadings. */
    long gathered;

    Copies(long umi) {
      this.umi = umi;
    }
  }

  private final Consumer<long[]> duplicates;
  private final @Nullable MoleculeIds ids;
  private final Histogram sizes = new Histogram(LARGEST_FAMILY);

  /** The UMIs that belong to no molecule yet. It shrinks as they are assigned. */
  private final Long2ObjectMap<Copies> byUmi = new Long2ObjectOpenHashMap<>(USUAL_UMIS);

  /** The {@link Signature} of each duplicate goes to the consumer. */
  Molecules(Consumer<long[]> duplicates, @Nullable MoleculeIds ids) {
    this.ids = ids;
    this.duplicates = duplicates;
  }

  /** The molecules by their number of templates. */
  Histogram sizes() {
    return sizes;
  }

  void add(long[] row) {
    Copies copies = byUmi.computeIfAbsent(row[Signature.UMI], Copies::new);
    copies.count++;
    link(Signature.templateOf(row), copies);
    keepBetter(copies, row.clone());
  }

  /**
   * Counts templates of which one stays, so that every added one of their molecule is a duplicate.
   */
  void addKept(long umi, long count) {
    Copies copies = byUmi.computeIfAbsent(umi, Copies::new);
    copies.count += count;
    copies.keptElsewhere = true;
  }

  /** Hands over the last duplicates, and is then empty. */
  void close() {
    List<Copies> commonestFirst = new ArrayList<>(byUmi.values());
    commonestFirst.sort(
        (one, other) ->
            one.count != other.count
                ? Long.compare(other.count, one.count)
                : Long.compare(one.umi, other.umi));
    for (Copies root : commonestFirst) {
      if (byUmi.remove(root.umi) != null) {
        if (!byUmi.isEmpty()) {
          gatherMisreadings(root);
          gatherFurther(root, commonestFirst);
        }
        sizes.add(
            (int) Math.min(LARGEST_FAMILY, root.count + root.gathered), root.keptElsewhere ? 0 : 1);
        if (root.keptElsewhere && root.best != null) {
          duplicates.accept(root.best);
        }
      }
    }
  }

  private void gatherMisreadings(Copies root) {
    Deque<Copies> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Copies from = waiting.remove();
      Umi.forEachNeighbour(
          from.umi,
          umi -> {
            Copies near = byUmi.get(umi);
            if (near != null && from.count >= 2 * near.count - 1) {
              join(root, near);
              waiting.add(near);
            }
          });
    }
  }

  /**
   * Where the UMIs are so few that no two molecules would be two letters apart, such a UMI is a
   * misreading too.
   */
  private void gatherFurther(Copies root, List<Copies> all) {
    if (ids != null
        && all.size() <= MOST_COMPARED
        && (all.size() - 1) * Umi.shareWithinTwo(root.umi) < RISK) {
      all.stream()
          .filter(
              other ->
                  byUmi.containsKey(other.umi)
                      && root.count >= 2 * other.count - 1
                      && Umi.distance(root.umi, other.umi) <= 2)
          .forEach(other -> join(root, other));
    }
  }

  private void join(Copies root, Copies near) {
    byUmi.remove(near.umi);
    root.keptElsewhere |= near.keptElsewhere;
    root.gathered += near.count;
    if (near.best != null) {
      link(near.first, root);
      keepBetter(root, near.best);
    }
  }

  private void link(long template, Copies copies) {
    if (copies.first < 0) {
      copies.first = template;
    } else if (ids != null) {
      ids.link(template, copies.first);
    }
  }

  private void keepBetter(Copies copies, long[] row) {
    long[] held = copies.best;
    if (held != null && Signature.isBetter(held, row)) {
      duplicates.accept(row);
      return;
    }
    copies.best = row;
    if (held != null) {
      duplicates.accept(held);
    }
  }
}
