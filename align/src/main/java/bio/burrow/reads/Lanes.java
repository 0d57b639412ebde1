package bio.burrow.reads;

import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Several sources one after the other, each of which is a read group. */
public final class Lanes implements ReadSource {
  /** One source, with the ID that its reads get and the flow cell and lane that they came from. */
  private record Lane(ReadSource source, String id, String unit) {}

  private final List<Lane> lanes = new ArrayList<>();
  private final String sample;
  private final String platform;
  private final Observer observer;
  private int current;
  private boolean begun;

  public Lanes(String sample, String platform, Observer observer) {
    this.sample = sample;
    this.platform = platform;
    this.observer = observer;
  }

  /**
   * Takes a source over. A lane whose reads lie in several files keeps one unit, under several IDs.
   */
  public void add(ReadSource source) throws IOException {
    String number = String.valueOf(lanes.size() + 1);
    lanes.add(new Lane(source, number, number));
    String first = source.firstName();
    IlluminaName name =
        first == null || ReadNames.flawOf(first) != null ? null : IlluminaName.of(first);
    String unit = name == null ? number : name.unit();
    boolean taken =
        lanes.subList(0, lanes.size() - 1).stream().anyMatch(lane -> lane.id.equals(unit));
    lanes.set(lanes.size() - 1, new Lane(source, taken ? unit + "." + number : unit, unit));
  }

  @Override
  public String name() {
    return lanes.size() == 1 ? lanes.getFirst().source.name() : "the input";
  }

  @Override
  public long position() {
    return lanes.stream().mapToLong(lane -> lane.source.position()).sum();
  }

  @Override
  public long size() {
    return lanes.stream().anyMatch(lane -> lane.source.size() == 0)
        ? 0
        : lanes.stream().mapToLong(lane -> lane.source.size()).sum();
  }

  @Override
  public List<String> headerLines() {
    Set<String> lines = new LinkedHashSet<>();
    for (Lane lane : lanes) {
      lines.add(
          String.join(
              "\t",
              "@RG",
              "ID:" + lane.id,
              "SM:" + sample,
              "LB:" + sample,
              "PL:" + platform,
              "PU:" + lane.unit));
      lane.source.headerLines().stream()
          .filter(line -> !line.startsWith("@RG"))
          .forEach(lines::add);
    }
    return List.copyOf(lines);
  }

  @Override
  public Portion newPortion() {
    return new LanePortion();
  }

  @Override
  public void close() throws IOException {
    for (Lane lane : lanes) {
      lane.source.close();
    }
  }

  private final class LanePortion implements Portion {
    private Lane lane = lanes.getFirst();
    private Portion reads = lane.source.newPortion();

    @Override
    public boolean refill() throws IOException {
      for (; current < lanes.size(); current++, begun = false) {
        if (lane != lanes.get(current)) {
          lane = lanes.get(current);
          reads = lane.source.newPortion();
        }
        if (reads.refill()) {
          begun = true;
          return true;
        }
        if (!begun && lanes.size() > 1) {
          observer.warn(lane.source.name() + " has no reads");
        }
      }
      return false;
    }

    @Override
    public Set<String> pairGroups() {
      return reads.pairGroups().isEmpty() ? Set.of() : Set.of(lane.id);
    }

    @Override
    public List<Template> parse() throws FileException {
      Tag group = new Tag("RG", lane.id, Tag.Form.PLAIN);
      List<Template> templates = new ArrayList<>();
      for (Template template : reads.parse()) {
        InputRead mate = template.second();
        templates.add(
            new Template(
                template.first().inGroup(group),
                mate == null ? null : mate.inGroup(group),
                lane.id));
      }
      return templates;
    }
  }
}
