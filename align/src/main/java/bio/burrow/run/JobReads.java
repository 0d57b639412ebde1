package bio.burrow.run;

import bio.burrow.align.assay.Assay;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.reads.CramReferences;
import bio.burrow.reads.Lanes;
import bio.burrow.reads.PreviewedReads;
import bio.burrow.reads.ReadOptions;
import bio.burrow.reads.ReadSource;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.JobDescription;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordStyle;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens the reads of a job, and makes the header that they and the user ask for. */
final class JobReads {
  private JobReads() {}

  static PreviewedReads open(JobDescription job, InputSet inputs, Engine engine, Observer observer)
      throws IOException {
    InputOptions input = job.input();
    Assay assay = job.aligner().assay().reads();
    boolean wantsPairs = !job.collectors().unalignedPairs().isEmpty();
    // A read's score must fit an int, with room to spare.
    int maxBases =
        assay.isForLongReads()
            ? Math.min(RecordCutter.MOST_BASES, (1 << 30) / engine.preset().scoring().match())
            : RecordCutter.MAX_BASES;
    ReadOptions.Neighbours neighbours =
        assay.isForLongReads() && input.neighbours() != ReadOptions.Neighbours.PAIRS
            ? ReadOptions.Neighbours.SINGLES
            : input.neighbours();
    ReadOptions options =
        new ReadOptions(
            neighbours,
            input.comments()
                ? ReadOptions.Comments.ALL
                : assay.isForLongReads()
                    ? ReadOptions.Comments.MODIFICATIONS
                    : ReadOptions.Comments.UMI,
            input.encoding(),
            wantsPairs,
            job.output().room().folder(),
            new CramReferences(engine.reference(), input.cramReference()),
            maxBases);
    PreviewedReads reads = new PreviewedReads(openLanes(job, inputs, options, observer));
    // Two empty files would say that every read is the host's.
    if (wantsPairs
        && job.collectors().unaligned() == null
        && neighbours != ReadOptions.Neighbours.PAIRS
        && !reads.first().isEmpty()
        && reads.first().stream().allMatch(template -> template.second() == null)) {
      reads.close();
      throw new FileException(
          reads.name(),
          "has single reads, and --unaligned-pairs takes only pairs; give --unaligned FILE");
    }
    return reads;
  }

  /** It has the lines of the reads' file, whose read groups -R replaces, and then the user's. */
  static SAMFileHeader header(
      JobDescription job, InputSet inputs, Engine engine, ReadSource reads, RecordStyle style)
      throws IOException {
    SAMFileHeader header = engine.newHeader();
    HeaderLines.addOfReads(header, reads, style);
    Provenance.removeFrom(header);
    job.aligner().records().addLines(header, inputs, job.platformFields());
    return header;
  }

  private static ReadSource openLanes(
      JobDescription job, InputSet inputs, ReadOptions options, Observer observer)
      throws IOException {
    String sample = job.input().sample();
    if (sample == null) {
      return openLane(job.input().lanes().getFirst(), inputs, options, observer);
    }
    Lanes all = new Lanes(sample, job.input().laneIds(), job.platformFields(), observer);
    try {
      for (List<Path> lane : job.input().lanes()) {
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
}
