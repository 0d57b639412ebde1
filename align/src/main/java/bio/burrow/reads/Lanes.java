package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Several sources one after the other, each with its own read groups. Only one file is open at a
 * time.
 */
public final class Lanes implements ReadSource {
  /** Opens a lane from its start. */
  public interface Opener {
    ReadSource open() throws IOException;
  }

  private record Lane(Opener opener, LaneGroups.Ids ids, long size) {}

  private final List<Lane> lanes = new ArrayList<>();
  private final Set<String> headerLines = new LinkedHashSet<>();

  /** The lanes that are open, by their numbers. A pipe cannot be opened again, so it stays so. */
  private final Map<Integer, ReadSource> open = new HashMap<>();

  private final String sample;
  private final LaneGroups groups;
  private final Observer observer;
  private int current;
  private boolean begun;
  private long position;

  /**
   * The IDs are those of the lanes' groups, or none to make them up. The platform's fields are PL
   * and PM, with their tags.
   */
  public Lanes(String sample, List<String> ids, List<String> platformFields, Observer observer) {
    this.sample = sample;
    this.groups = new LaneGroups(sample, ids, platformFields);
    this.observer = observer;
  }

  /** Looks at a lane's header and its first read. */
  public void add(Opener opener, boolean onDisk) throws IOException {
    ReadSource source = opener.open();
    open.put(lanes.size(), source);
    LaneGroups.Ids ids =
        groups.add(
            source.headerLines().stream().filter(line -> line.startsWith("@RG")).toList(),
            source.firstName());
    source.headerLines().stream().filter(line -> !line.startsWith("@RG")).forEach(headerLines::add);
    if (onDisk) {
      open.remove(lanes.size());
      source.close();
    }
    lanes.add(new Lane(opener, ids, source.size()));
  }

  @Override
  public String name() {
    return "sample " + sample;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long size() {
    return lanes.stream().anyMatch(lane -> lane.size == 0) ? 0 : sizeOfFirst(lanes.size());
  }

  @Override
  public List<String> headerLines() {
    return Stream.concat(groups.lines().stream(), headerLines.stream()).toList();
  }

  @Override
  public boolean mixesGroups() {
    return lanes.stream().anyMatch(lane -> lane.ids.byOwn().size() > 1);
  }

  @Override
  public ReadBatch newBatch() {
    return new LaneBatch();
  }

  @Override
  public void close() throws IOException {
    for (ReadSource source : open.values()) {
      source.close();
    }
  }

  private long sizeOfFirst(int count) {
    return lanes.stream().limit(count).mapToLong(Lane::size).sum();
  }

  private final class LaneBatch implements ReadBatch {
    private LaneGroups.Ids ids = new LaneGroups.Ids(Map.of(), "");
    private @Nullable ReadBatch reads;

    @Override
    public boolean refill() throws IOException {
      for (; current < lanes.size(); current++, begun = false) {
        Lane lane = lanes.get(current);
        ReadSource source = open.containsKey(current) ? open.get(current) : lane.opener.open();
        open.put(current, source);
        reads = reads != null && ids == lane.ids ? reads : source.newBatch();
        ids = lane.ids;
        if (reads.refill()) {
          begun = true;
          position = sizeOfFirst(current) + source.position();
          return true;
        }
        if (!begun) {
          observer.warn(source.name() + " has no reads");
        }
        open.remove(current);
        source.close();
      }
      return false;
    }

    @Override
    public Set<String> groups() {
      return renamed(Objects.requireNonNull(reads).groups());
    }

    @Override
    public Set<String> pairGroups() {
      return renamed(Objects.requireNonNull(reads).pairGroups());
    }

    private Set<String> renamed(Set<String> own) {
      return own.stream().map(ids::of).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public List<Template> parse() throws FileException {
      List<Template> templates = new ArrayList<>();
      for (Template template : Objects.requireNonNull(reads).parse()) {
        InputRead mate = template.second();
        String id = ids.of(template.group());
        templates.add(
            new Template(template.first().inGroup(id), mate == null ? null : mate.inGroup(id), id));
      }
      return templates;
    }
  }
}
