package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A source whose first reads can be looked at before a run begins, and are still handed out. */
public final class PreviewedReads implements ReadSource {
  private static final int FINGERPRINTED_TEMPLATES = 8;

  private final ReadSource source;
  private final List<Template> first;
  private @Nullable ReadBatch unused;

  /** Takes over a source, of which no batch has been filled. */
  public PreviewedReads(ReadSource source) throws IOException {
    this.source = source;
    try {
      ReadBatch batch = source.newBatch();
      unused = batch.refill() ? batch : null;
      first = unused == null ? List.of() : batch.parse();
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** The templates of the first batch. */
  public List<Template> first() {
    return first;
  }

  /**
   * Tells these reads from others, whatever their file's format. It is empty if there are none.
   *
   * @param readGroup the ID that replaces their own, or null
   */
  public String fingerprint(@Nullable String readGroup) {
    StringBuilder text = new StringBuilder();
    for (Template template : first.subList(0, Math.min(first.size(), FINGERPRINTED_TEMPLATES))) {
      Sequence read = template.first().sequence();
      text.append(Objects.requireNonNullElse(readGroup, template.group())).append('\t');
      text.append(read.name()).append('\t').append(Arrays.hashCode(read.bases())).append('\n');
    }
    return first.isEmpty()
        ? ""
        : UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public long position() {
    return source.position();
  }

  @Override
  public long size() {
    return source.size();
  }

  @Override
  public List<String> headerLines() {
    return source.headerLines();
  }

  @Override
  public boolean mixesGroups() {
    return source.mixesGroups();
  }

  @Override
  public ReadBatch newBatch() {
    return new ReadBatch() {
      private ReadBatch reads = source.newBatch();

      @Override
      public boolean refill() throws IOException {
        if (unused == null) {
          return !first.isEmpty() && reads.refill();
        }
        reads = unused;
        unused = null;
        return true;
      }

      @Override
      public Set<String> groups() {
        return reads.groups();
      }

      @Override
      public Set<String> pairGroups() {
        return reads.pairGroups();
      }

      @Override
      public List<Template> parse() throws FileException {
        return reads.parse();
      }
    };
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
