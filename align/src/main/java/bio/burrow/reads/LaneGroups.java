package bio.burrow.reads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the lanes of a sample their read groups. A file that has groups keeps them, with their
 * libraries. Any other gets one, whose ID and PU name the sample, since samples share a lane.
 */
final class LaneGroups {
  /**
   * The IDs of one lane's groups.
   *
   * @param byOwn for each ID that its file has
   * @param ofOthers for a read with none of those; empty if that cannot be told
   */
  record Ids(Map<String, String> byOwn, String ofOthers) {
    String of(String own) {
      return byOwn.getOrDefault(own, ofOthers);
    }
  }

  private final String sample;
  private final List<String> ids;
  private final List<String> platformFields;
  private final Set<String> taken = new HashSet<>();
  private final List<String> lines = new ArrayList<>();
  private int lanes;

  LaneGroups(String sample, List<String> ids, List<String> platformFields) {
    this.ids = ids;
    this.sample = sample;
    this.platformFields = platformFields;
  }

  /** The @RG lines so far. */
  List<String> lines() {
    return lines;
  }

  /** Takes the next lane's own @RG lines, and the name of its first read. */
  Ids add(List<String> ownLines, @Nullable String firstName) {
    lanes++;
    if (ownLines.isEmpty()) {
      IlluminaName name =
          firstName == null || ReadNames.flawOf(firstName) != null
              ? null
              : IlluminaName.of(firstName);
      String unit = name == null ? String.valueOf(lanes) : name.unit();
      String id = ids.isEmpty() ? free(unit, "." + sampleInAscii()) : free(ids.get(lanes - 1), "");
      addLine(id, List.of(), List.of("PU:" + unit + "." + sampleInAscii()));
      return new Ids(Map.of(), id);
    }
    Map<String, String> byOwn = new HashMap<>();
    for (String line : ownLines) {
      List<String> fields = Stream.of(line.split("\t+")).skip(1).toList();
      String own =
          fields.stream()
              .filter(field -> field.startsWith("ID:"))
              .findFirst()
              .orElse("ID:")
              .substring("ID:".length());
      addLine(byOwn.computeIfAbsent(own, id -> free(id, "")), fields, List.of());
    }
    return new Ids(byOwn, byOwn.size() == 1 ? byOwn.values().iterator().next() : "");
  }

  private void addLine(String id, List<String> own, List<String> more) {
    Map<String, String> byTag = new LinkedHashMap<>();
    boolean hasPlatform = own.stream().anyMatch(field -> field.matches("PL:.+"));
    Stream.of(
            List.of("ID:" + id, "SM:" + sample),
            own,
            List.of("LB:" + sample),
            hasPlatform ? List.<String>of() : platformFields,
            more)
        .flatMap(List::stream)
        .filter(field -> !field.matches("..:"))
        .forEach(field -> byTag.putIfAbsent(field.split(":", 2)[0], field));
    lines.add("@RG\t" + String.join("\t", byTag.values()));
  }

  /** A second file of one unit gets its lane's number. */
  private String free(String start, String end) {
    String id = start;
    while (!taken.add(id + end)) {
      id += "-" + lanes;
    }
    return id + end;
  }

  /** SAM allows only ASCII in an ID. A checksum keeps apart names that would then be the same. */
  private String sampleInAscii() {
    String plain = sample.replaceAll("[^!-~]", "_");
    return plain.equals(sample) ? plain : plain + "-" + Integer.toHexString(sample.hashCode());
  }
}
