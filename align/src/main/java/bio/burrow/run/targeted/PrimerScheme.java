package bio.burrow.run.targeted;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.FileException;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The amplicons of a primer BED as ARTIC writes it. A primer and its alternatives count as one,
 * over all their bases.
 */
final class PrimerScheme {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.+?)[_-](?:(LEFT|FWD?|F)|(RIGHT|REV|RV|R)|PROBE)(?:[_-]?alt.*|[_-]?\\d+|[_-]v?\\d.*)?");
  private static final int BUCKET_BITS = 6;
  private static final int POOL = 1;
  private static final int STRAND = 2;

  /** Two primers. Positions are on the reference's axis. */
  record Amplicon(
      int number, String name, String pool, BedFile.Region left, BedFile.Region right) {}

  private final List<Amplicon> amplicons = new ArrayList<>();
  private final Long2ObjectMap<List<Amplicon>> byBucket = new Long2ObjectOpenHashMap<>();
  private final TreeMap<Long, Amplicon> byStart = new TreeMap<>();
  private final int slack;

  /** An end of a fragment may lie so many bases outside its primer. */
  PrimerScheme(Path file, Reference reference, int slack) throws IOException {
    this.slack = slack;
    for (Map.Entry<List<String>, List<List<BedFile.Region>>> entry :
        sides(file, reference).entrySet()) {
      String name = entry.getKey().getLast();
      List<BedFile.Region> lefts = entry.getValue().getFirst();
      List<BedFile.Region> rights = entry.getValue().getLast();
      if (lefts.isEmpty() || rights.isEmpty()) {
        throw new FileException(
            file,
            "line "
                + (lefts.isEmpty() ? rights : lefts).getFirst().line()
                + ": amplicon '"
                + name
                + "' has no "
                + (lefts.isEmpty() ? "LEFT" : "RIGHT")
                + " primer");
      }
      List<String> more = lefts.getFirst().more();
      add(
          new Amplicon(
              amplicons.size(),
              name,
              more.size() > POOL ? more.get(POOL) : "",
              union(lefts),
              union(rights)));
    }
  }

  List<Amplicon> amplicons() {
    return amplicons;
  }

  /**
   * The amplicon whose left primer a fragment starts in. Of several, it is the preferred one, or
   * else the one that clips most.
   */
  @Nullable Amplicon startingAt(long start, @Nullable Amplicon preferred) {
    Amplicon best = null;
    for (Amplicon each : byBucket.getOrDefault(start >> BUCKET_BITS, List.of())) {
      if (start >= each.left.start() - slack
          && start < each.left.end()
          && (best == null
              || each == preferred
              || (best != preferred && each.left.end() > best.left.end()))) {
        best = each;
      }
    }
    return best;
  }

  @Nullable Amplicon endingAt(long end, @Nullable Amplicon preferred) {
    Amplicon best = null;
    for (Amplicon each : byBucket.getOrDefault(end >> BUCKET_BITS, List.of())) {
      if (end <= each.right.end() + slack
          && end > each.right.start()
          && (best == null
              || each == preferred
              || (best != preferred && each.right.start() < best.right.start()))) {
        best = each;
      }
    }
    return best;
  }

  /** The last one to start before a fragment, if it holds it. */
  @Nullable Amplicon around(long start, long end) {
    Map.Entry<Long, Amplicon> last = byStart.floorEntry(start);
    return last != null && last.getValue().right.end() >= end ? last.getValue() : null;
  }

  private void add(Amplicon amplicon) {
    amplicons.add(amplicon);
    byStart.put(amplicon.left.start(), amplicon);
    Stream.of(amplicon.left, amplicon.right)
        .flatMapToLong(
            primer ->
                LongStream.rangeClosed(
                    primer.start() - slack >> BUCKET_BITS, primer.end() + slack >> BUCKET_BITS))
        .distinct()
        .forEach(
            bucket -> byBucket.computeIfAbsent(bucket, key -> new ArrayList<>()).add(amplicon));
  }

  /** By contig and amplicon, the left primers and the right ones. */
  private static Map<List<String>, List<List<BedFile.Region>>> sides(Path file, Reference reference)
      throws IOException {
    Map<List<String>, List<List<BedFile.Region>>> sides = new LinkedHashMap<>();
    for (BedFile.Region primer : BedFile.read(file, reference)) {
      Matcher name = NAME.matcher(primer.name());
      if (!name.matches()) {
        throw new FileException(
            file,
            "line "
                + primer.line()
                + ": the name '"
                + primer.name()
                + "' does not tell its amplicon and side, as in scheme_1_LEFT or scheme_1_RIGHT_alt1");
      }
      boolean isLeft = name.group(2) != null;
      if (isLeft || name.group(3) != null) {
        if (primer.more().size() > STRAND && primer.more().get(STRAND).equals(isLeft ? "-" : "+")) {
          throw new FileException(
              file,
              "line "
                  + primer.line()
                  + ": the strand of '"
                  + primer.name()
                  + "' goes against its name");
        }
        sides
            .computeIfAbsent(
                List.of(primer.contig().name(), name.group(1)),
                key -> List.of(new ArrayList<>(), new ArrayList<>()))
            .get(isLeft ? 0 : 1)
            .add(primer);
      }
    }
    return sides;
  }

  private static BedFile.Region union(List<BedFile.Region> primers) {
    return primers.stream()
        .reduce(
            (one, other) ->
                new BedFile.Region(
                    one.contig(),
                    Math.min(one.start(), other.start()),
                    Math.max(one.end(), other.end()),
                    one.more(),
                    one.line()))
        .orElseThrow();
  }
}
