package bio.burrow.run.options;

import bio.burrow.reads.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which reads a job takes, and how.
 *
 * @param lanes the one or two files of each
 * @param laneIds the ID of the read group of each, or none to make them up
 * @param aligned whether they are BAM files to merge
 * @param sample null to leave the read groups as they are, for which there must be one lane
 * @param explained the names of the reads to explain to the observer
 */
public record InputOptions(
    List<List<Path>> lanes,
    List<String> laneIds,
    boolean aligned,
    @Nullable String sample,
    @Nullable String platform,
    boolean clipsAdapters,
    ReadOptions.Neighbours neighbours,
    boolean comments,
    ReadOptions.Encoding encoding,
    @Nullable Path cramReference,
    InputChunk chunk,
    Set<String> explained) {
  /** For reads that come from no file. */
  public static final InputOptions NONE = ofAligned(List.of());

  public InputOptions {
    Checks.refuseIf(lanes.size() > 1 && sample == null && !aligned, "--lane needs --sample");
    Checks.refuseIf(
        Stream.of(sample, platform).anyMatch(text -> text != null && !text.matches("\\P{Cc}+")),
        "--sample and --platform take text on one line, with no tab");
  }

  public static InputOptions ofAligned(List<Path> files) {
    return new InputOptions(
        files.stream().map(List::of).toList(),
        List.of(),
        true,
        null,
        null,
        false,
        ReadOptions.Neighbours.PAIRS_IF_PLAIN,
        false,
        ReadOptions.Encoding.UNSTATED,
        null,
        InputChunk.ALL,
        Set.of());
  }

  /** The same options for one sample of a sheet. */
  public InputOptions ofSample(String name, List<List<Path>> files, List<String> ids) {
    return new InputOptions(
        files,
        ids,
        false,
        name,
        platform,
        clipsAdapters,
        neighbours,
        comments,
        encoding,
        cramReference,
        chunk,
        explained);
  }

  public List<Path> files() {
    return lanes.stream().flatMap(List::stream).toList();
  }
}
