package bio.burrow.reads;

import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Several sources one after the other, each of which is a read group. Only one file is open at a
 * time.
 */
public final class Lanes implements ReadSource {
  /** Opens a lane from its start. */
  public interface Opener {
    ReadSource open() throws IOException;
  }

  private record Lane(Opener opener, String id, long size) {}

  private final List<Lane> lanes = new ArrayList<>();
  private final Set<String> headerLines = new LinkedHashSet<>();

  /** The lanes that are open, by their numbers. A pipe cannot be opened again, so it stays so. */
  private final Map<Integer, ReadSource> open = new HashMap<>();

  private final String sample;
  private final String platform;
  private final Observer observer;
  private int current;
  private boolean begun;
  private long position;

  public Lanes(String sample, String platform, Observer observer) {
    this.sample = sample;
    this.platform = platform;
    this.observer = observer;
  }

  /**
   * Looks at a lane's first read. One whose reads lie in several files keeps one unit, under
   * several IDs.
   */
  public void add(Opener opener, boolean onDisk) throws IOException {
    ReadSource source = opener.open();
    open.put(lanes.size(), source);
    String first = source.firstName();
    IlluminaName name =
        first == null || ReadNames.flawOf(first) != null ? null : IlluminaName.of(first);
    String number = String.valueOf(lanes.size() + 1);
    String unit = name == null ? number : name.unit();
    String id = lanes.stream().anyMatch(lane -> lane.id.equals(unit)) ? unit + "." + number : unit;
    headerLines.add(
        String.join(
            "\t",
            "@RG",
            "ID:" + id,
            "SM:" + sample,
            "LB:" + sample,
            "PL:" + platform,
            "PU:" + unit));
    source.headerLines().stream().filter(line -> !line.startsWith("@RG")).forEach(headerLines::add);
    if (onDisk) {
      open.remove(lanes.size());
      source.close();
    }
    lanes.add(new Lane(opener, id, source.size()));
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
    return List.copyOf(headerLines);
  }

  @Override
  public boolean mixesGroups() {
    return false;
  }

  @Override
  public Portion newPortion() {
    return new LanePortion();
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

  private final class LanePortion implements Portion {
    private String id = "";
    private @Nullable Portion reads;

    @Override
    public boolean refill() throws IOException {
      for (; current < lanes.size(); current++, begun = false) {
        Lane lane = lanes.get(current);
        ReadSource source = open.containsKey(current) ? open.get(current) : lane.opener.open();
        open.put(current, source);
        reads = reads != null && id.equals(lane.id) ? reads : source.newPortion();
        id = lane.id;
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
      return Set.of(id);
    }

    @Override
    public Set<String> pairGroups() {
      return Objects.requireNonNull(reads).pairGroups().isEmpty() ? Set.of() : groups();
    }

    @Override
    public List<Template> parse() throws FileException {
      Tag group = new Tag("RG", id, Tag.Form.PLAIN);
      List<Template> templates = new ArrayList<>();
      for (Template template : Objects.requireNonNull(reads).parse()) {
        InputRead mate = template.second();
        templates.add(
            new Template(
                template.first().inGroup(group), mate == null ? null : mate.inGroup(group), id));
      }
      return templates;
    }
  }
}
