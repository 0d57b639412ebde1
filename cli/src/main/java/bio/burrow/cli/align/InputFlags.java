package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.Observer;
import bio.burrow.pipeline.Share;
import bio.burrow.reads.CramReferences;
import bio.burrow.reads.Lanes;
import bio.burrow.reads.ReadOptions;
import bio.burrow.reads.ReadSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code burrow align} that say which reads to take, and how. */
final class InputFlags {
  @Option(
      names = "--lane",
      paramLabel = "R1[,R2]",
      description =
          "The reads of one lane, in place of READS and MATES. It may be repeated, and each lane is a read group.")
  private List<String> lanes = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "The SM and the LB of the lanes' read groups.")
  private @Nullable String sample;

  @Option(names = "--platform", paramLabel = "NAME", description = "Their PL. Default: ILLUMINA.")
  private String platform = "ILLUMINA";

  @Option(
      names = "--clip-adapters",
      description =
          "Soft-clips adapters and poly-G tails, and whatever lies past the mate's start.")
  boolean clipsAdapters;

  @Option(
      names = "-p",
      description = "READS is interleaved: neighbours of one name are a pair, and the rest single.")
  private boolean interleaved;

  @Option(
      names = "-C",
      description = "Keeps a FASTQ comment: its tags as they are, and other text as CO.")
  private boolean comments;

  @Option(names = "--phred64", description = "Converts qualities from Phred+64.")
  private boolean phred64;

  @Option(
      names = "--cram-reference",
      paramLabel = "FASTA",
      description = "The genome that a CRAM of reads was written against. Default: REF, or its UR.")
  private @Nullable Path cramReference;

  @Option(
      names = "--chunk",
      paramLabel = "K/N",
      converter = ShareParser.class,
      description =
          "Aligns the Kth of N shares of the reads. Together the shares give the records of one run.")
  Share share = Share.ALL;

  /**
   * The one or two files of each lane, once they are known to be there. READS and MATES are one
   * lane.
   */
  List<List<Path>> lanes(
      List<Path> positional, boolean hasReadGroup, Usage usage, Observer observer)
      throws IOException {
    usage.refuseIf(lanes.isEmpty() == positional.isEmpty(), "give either READS or --lane");
    usage.refuseIf(!lanes.isEmpty() && sample == null, "--lane needs --sample");
    usage.refuseIf(
        sample != null && hasReadGroup,
        "-R cannot go with --sample, which makes a read group for each lane");
    usage.refuseIf(
        Stream.of(sample, platform).anyMatch(text -> text != null && !text.matches("\\P{Cc}+")),
        "--sample and --platform take text on one line, with no tab");
    List<List<Path>> all =
        lanes.isEmpty()
            ? List.of(withoutIdleMates(positional, usage, observer))
            : lanes.stream().map(lane -> filesOf(lane, usage)).toList();
    Set<Object> seen = new HashSet<>();
    for (Path file : all.stream().flatMap(List::stream).toList()) {
      if (!ByteSource.isStandardInput(file)) {
        ByteSource.sizeOf(file);
      }
      usage.refuseIf(
          !seen.add(Files.isRegularFile(file) ? file.toRealPath() : file) && !lanes.isEmpty(),
          file + " is named twice in --lane");
    }
    return all;
  }

  /** The files that will be read beside the lanes'. */
  List<Path> otherFiles() {
    return Stream.ofNullable(cramReference).toList();
  }

  ReadOptions options(boolean headers, Path scratch, Reference reference, int maxBases) {
    return new ReadOptions(
        interleaved,
        comments,
        phred64,
        headers,
        scratch,
        new CramReferences(reference, cramReference),
        maxBases);
  }

  ReadSource open(List<List<Path>> files, InputSet inputs, ReadOptions options, Observer observer)
      throws IOException {
    if (sample == null) {
      return openLane(files.getFirst(), inputs, options, observer);
    }
    Lanes all = new Lanes(sample, platform, observer);
    try {
      for (List<Path> lane : files) {
        all.add(
            () -> openLane(lane, inputs, options, observer),
            lane.stream().allMatch(Files::isRegularFile));
      }
      return all;
    } catch (IOException e) {
      all.close();
      throw e;
    }
  }

  private static ReadSource openLane(
      List<Path> files, InputSet inputs, ReadOptions options, Observer observer)
      throws IOException {
    return ReadSource.open(
        inputs, files.getFirst(), files.size() == 1 ? null : files.getLast(), options, observer);
  }

  /** A comma parts two names, unless it is in the name of a file that is there. */
  private List<Path> filesOf(String lane, Usage usage) {
    if (!lane.isEmpty() && Files.exists(Path.of(lane))) {
      return List.of(Path.of(lane));
    }
    usage.refuseIf(
        !lane.matches("[^,]+(,[^,]+)?"),
        "--lane takes one file, or two with a comma between, not '" + lane + "'");
    usage.refuseIf(interleaved && lane.contains(","), "with -p a lane is one file");
    return Stream.of(lane.split(",")).map(Path::of).toList();
  }

  private List<Path> withoutIdleMates(List<Path> files, Usage usage, Observer observer) {
    if (files.size() > 1 && interleaved) {
      observer.warn("with -p the second file, " + files.getLast() + ", is ignored");
      return files.subList(0, 1);
    }
    if (files.size() > 1 && files.getFirst().equals(files.getLast())) {
      usage.refuseIf(
          !Files.isRegularFile(files.getFirst()), "READS and MATES cannot be the same stream");
      observer.warn(files.getFirst() + " is given as both READS and MATES");
    }
    return files;
  }

  static final class ShareParser implements ITypeConverter<Share> {
    @Override
    public Share convert(String text) {
      String[] parts = text.split("/");
      if (!text.matches("0*[1-9][0-9]{0,8}/[0-9]{1,9}")
          || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
        throw new TypeConversionException(
            "'" + text + "' is not a share such as 2/8, from 1/N to N/N");
      }
      return new Share(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }
  }
}
