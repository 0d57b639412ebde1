package bio.burrow.run.options;

import bio.burrow.io.Observer;
import bio.burrow.io.Sizes;
import bio.burrow.io.output.Output;
import bio.burrow.sam.output.RecordFile;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the records are written: -o, --format, --sort, --csi, --memory and --tmp-dir.
 *
 * @param index null to name it after the file
 * @param givenFormat null to go by the file's name
 */
public record OutputOptions(
    Path records,
    @Nullable Path index,
    @Nullable SamFormat givenFormat,
    boolean sorts,
    boolean csi,
    @Nullable Long memory,
    @Nullable Path scratch) {
  public static final long LEAST_MEMORY = 1 << 16;

  public OutputOptions {
    long most = Runtime.getRuntime().maxMemory() / 4 * 3;
    Checks.refuseIf(
        memory != null && (memory < LEAST_MEMORY || memory > most),
        "--memory must be from 64K to " + Sizes.atMost(most) + " on this machine");
  }

  public SamFormat format() {
    return givenFormat != null ? givenFormat : SamFormat.of(records).orElse(SamFormat.SAM);
  }

  /** The memory and the folder for all that is sorted. */
  public Sorting room() throws IOException {
    return new Sorting(
        Objects.requireNonNullElse(memory, Sorting.usualBytes()),
        scratch != null ? scratch : Output.scratchFolder(records));
  }

  /** Sorting its records may take so much. */
  public RecordFile recordFile(Sorting room) {
    return new RecordFile(
        records,
        format(),
        sorts ? room : null,
        index,
        csi || String.valueOf(index).endsWith(".csi"));
  }

  public void checkName(Observer observer) {
    Checks.refuseIf(
        givenFormat == null && SamFormat.of(records).isEmpty(),
        records
            + ": its ending names no format of records; name a .sam, a .bam or a .cram, or give --format");
    Checks.refuseIf(
        sorts && format() == SamFormat.PAF,
        "PAF cannot be sorted; leave out --sort, or write a BAM");
    Checks.refuseIf(csi && (!sorts || format() != SamFormat.BAM), "--csi is for a BAM with --sort");
    if (index != null && (!sorts || format() == SamFormat.SAM)) {
      observer.warn(index + " is not written: only a BAM or a CRAM with --sort has an index");
    }
  }

  public List<Path> files() throws IOException {
    RecordFile file = recordFile(room());
    return Stream.of(records, file.index(file.asksForCsi())).filter(Objects::nonNull).toList();
  }
}
