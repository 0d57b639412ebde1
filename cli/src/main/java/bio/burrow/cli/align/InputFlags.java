package bio.burrow.cli.align;

import bio.burrow.io.Observer;
import bio.burrow.reads.ReadOptions;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.InputChunk;
import bio.burrow.run.options.InputOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
      names = "--sheet",
      paramLabel = "FILE.csv",
      description =
          "The lanes of many samples. Each gets a sorted BAM, a report and a summary in the folder of -o.")
  @Nullable Path sheet;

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
      converter = ChunkParser.class,
      description =
          "Aligns the Kth of N shares of the reads. Together the shares give the records of one run.")
  InputChunk chunk = InputChunk.ALL;

  /** READS and MATES are one lane. */
  InputOptions options(List<Path> positional, Set<String> explained, Observer observer) {
    Checks.refuseIf(
        sheet == null
            ? lanes.isEmpty() == positional.isEmpty()
            : !lanes.isEmpty() || !positional.isEmpty(),
        "give either READS or --lane, or else --sheet");
    Checks.refuseIf(
        sheet != null && (sample != null || !chunk.equals(InputChunk.ALL) || !explained.isEmpty()),
        "--sample, --chunk and --explain are for one sample, and not for --sheet");
    Checks.refuseIf(phred33 && phred64, "give either --phred33 or --phred64");
    Checks.refuseIf(interleaved && singleEnd, "give either -p or --single-end");
    Checks.refuseIf(!lanes.isEmpty() && sample == null, "--lane needs --sample");
    return new InputOptions(
        lanes.isEmpty()
            ? List.of(withoutIgnoredMates(positional, observer))
            : lanes.stream().map(this::filesOf).toList(),
        List.of(),
        false,
        sheet == null ? sample : "each",
        platform,
        clipsAdapters,
        interleaved
            ? ReadOptions.Neighbours.PAIRS
            : singleEnd ? ReadOptions.Neighbours.SINGLES : ReadOptions.Neighbours.PAIRS_IF_PLAIN,
        comments,
        phred64
            ? ReadOptions.Encoding.PHRED_64
            : phred33 ? ReadOptions.Encoding.PHRED_33 : ReadOptions.Encoding.UNSTATED,
        cramReference,
        chunk,
        explained);
  }

  /** A comma parts two names, unless it is in the name of a file that is there. */
  private List<Path> filesOf(String lane) {
    if (!lane.isEmpty() && Files.exists(Path.of(lane))) {
      return List.of(Path.of(lane));
    }
    Checks.refuseIf(
        !lane.matches("[^,]+(,[^,]+)?"),
        "--lane takes one file, or two with a comma between, not '" + lane + "'");
    Checks.refuseIf(interleaved && lane.contains(","), "with -p a lane is one file");
    return Stream.of(lane.split(",")).map(Path::of).toList();
  }

  private List<Path> withoutIgnoredMates(List<Path> files, Observer observer) {
    if (files.size() > 1 && interleaved) {
      observer.warn("with -p the second file, " + files.getLast() + ", is ignored");
      return files.subList(0, 1);
    }
    return files;
  }

  static final class ChunkParser implements ITypeConverter<InputChunk> {
    @Override
    public InputChunk convert(String text) {
      String[] parts = text.split("/");
      if (!text.matches("0*[1-9][0-9]{0,8}/[0-9]{1,9}")
          || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
        throw new TypeConversionException(
            "'" + text + "' is not a share such as 2/8, from 1/N to N/N");
      }
      return new InputChunk(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }
  }
}
