package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import bio.burrow.dp.Scoring;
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
import java.util.List;
import java.util.Objects;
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
      description = "The SM of the lanes' read groups, and their LB unless they have one.")
  private @Nullable String sample;

  @Option(
      names = "--platform",
      paramLabel = "NAME",
      description =
          "Their PL, or an instrument such as NovaSeq; also for -R. Default: auto, by the preset.")
  private @Nullable String platform;

  @Option(
      names = "--clip-adapters",
      description =
          "Soft-clips adapters and poly-G tails, and whatever lies past the mate's start.")
  boolean clipsAdapters;

  @Option(
      names = "-p",
      description = "READS is interleaved, as a lone file is taken to be anyway. MATES is ignored.")
  private boolean interleaved;

  @Option(
      names = "--single-end",
      description = "Neighbours of one name in FASTQ or FASTA are no pair.")
  private boolean singleEnd;

  @Option(
      names = "-C",
      description = "Keeps a FASTQ comment: its tags as they are, and other text as CO.")
  private boolean comments;

  @Option(names = "--phred64", description = "Converts qualities from Phred+64.")
  private boolean phred64;

  @Option(names = "--phred33", description = "Keeps qualities that look like Phred+64 as they are.")
  private boolean phred33;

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
    usage.refuseIf(phred33 && phred64, "give either --phred33 or --phred64");
    usage.refuseIf(interleaved && singleEnd, "give either -p or --single-end");
    usage.refuseIf(
        platform != null && sample == null && !hasReadGroup, "--platform needs --sample or -R");
    usage.refuseIf(!lanes.isEmpty() && sample == null, "--lane needs --sample");
    usage.refuseIf(
        sample != null && hasReadGroup,
        "-R cannot go with --sample, which makes a read group for each lane");
    usage.refuseIf(
        Stream.of(sample, platform).anyMatch(text -> text != null && !text.matches("\\P{Cc}+")),
        "--sample and --platform take text on one line, with no tab");
    List<List<Path>> all =
        lanes.isEmpty()
            ? List.of(withoutIdleMates(positional, observer))
            : lanes.stream().map(lane -> filesOf(lane, usage)).toList();
    usage.refuseSharedInput(all.stream().flatMap(List::stream).toList());
    return all;
  }

  /** The files that will be read beside the lanes'. */
  List<Path> otherFiles() {
    return Stream.ofNullable(cramReference).toList();
  }

  /** The PL and PM of made-up read groups, or those to add to -R. */
  List<String> platformFields(String preset, Usage usage) {
    return platform == null && sample == null
        ? List.of()
        : Platform.fields(Objects.requireNonNullElse(platform, Platform.AUTO), preset, usage);
  }

  /** Whether the user has said that pairs may be mixed with single reads. */
  boolean isInterleaved() {
    return interleaved;
  }

  ReadOptions options(
      boolean headers, Path scratch, Reference reference, AssayFlags assay, Scoring scoring) {
    boolean unpaired = singleEnd || assay.kind().isLong();
    return new ReadOptions(
        interleaved
            ? ReadOptions.Neighbours.PAIRS
            : unpaired ? ReadOptions.Neighbours.SINGLES : ReadOptions.Neighbours.PAIRS_IF_PLAIN,
        comments,
        phred64
            ? ReadOptions.Encoding.PHRED_64
            : phred33 ? ReadOptions.Encoding.PHRED_33 : ReadOptions.Encoding.UNSTATED,
        headers,
        scratch,
        new CramReferences(reference, cramReference),
        assay.maxBases(scoring));
  }

  ReadSource open(
      List<List<Path>> files,
      InputSet inputs,
      ReadOptions options,
      List<String> platformFields,
      Observer observer)
      throws IOException {
    if (sample == null) {
      return openLane(files.getFirst(), inputs, options, observer);
    }
    Lanes all = new Lanes(sample, platformFields, observer);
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

  private List<Path> withoutIdleMates(List<Path> files, Observer observer) {
    if (files.size() > 1 && interleaved) {
      observer.warn("with -p the second file, " + files.getLast() + ", is ignored");
      return files.subList(0, 1);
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
