package bio.burrow.reads;

import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads that are in memory already, and have been checked. */
public final class ListedReads implements ReadSource {
  private final List<Sequence> reads;
  private final boolean paired;
  private int taken;

  /** The mates of paired reads are neighbours. */
  public ListedReads(List<Sequence> reads, boolean paired) {
    this.reads = reads;
    this.paired = paired;
  }

  @Override
  public String name() {
    return "the list";
  }

  @Override
  public long position() {
    return taken;
  }

  @Override
  public long size() {
    return reads.size();
  }

  @Override
  public List<String> headerLines() {
    return List.of();
  }

  @Override
  public ReadBatch newBatch() {
    return new Slice();
  }

  @Override
  public void close() {}

  private final class Slice implements ReadBatch {
    private List<Sequence> own = List.of();

    @Override
    public boolean refill() {
      own = reads.subList(taken, Math.min(reads.size(), taken + READS));
      taken += own.size();
      return !own.isEmpty();
    }

    @Override
    public Set<String> groups() {
      return Set.of("");
    }

    @Override
    public Set<String> pairGroups() {
      return paired ? groups() : Set.of();
    }

    @Override
    public List<Template> parse() {
      List<Template> templates = new ArrayList<>();
      for (int i = 0; i < own.size(); i += paired ? 2 : 1) {
        templates.add(
            new Template(
                new InputRead(own.get(i)), paired ? new InputRead(own.get(i + 1)) : null, ""));
      }
      return templates;
    }
  }
}
