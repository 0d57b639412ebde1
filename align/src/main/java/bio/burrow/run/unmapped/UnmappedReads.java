package bio.burrow.run.unmapped;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.qc.ReadCounter;
import bio.burrow.run.qc.Tally;
import htsjdk.samtools.SAMUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes every unmapped read as FASTQ, and the pairs that are not the host's by the {@link
 * HostRule}.
 */
public final class UnmappedReads implements Collector {
  /** What samtools gives the bases of a read that has no qualities. */
  private static final byte UNKNOWN_QUALITY = 1;

  private final JobContext job;
  private final CollectorOptions options;
  private final HostRule hosts;

  private UnmappedReads(JobContext job, CollectorOptions options, int match) {
    this.job = job;
    this.options = options;
    this.hosts = new HostRule(job.reference(), match);
  }

  /** Takes what a matching base earns. */
  public static CollectorPlan plan(CollectorOptions options, int match) {
    return new CollectorPlan(
        Stream.concat(Stream.ofNullable(options.unaligned()), options.unalignedPairs().stream())
            .toList(),
        0,
        (job, room) -> new UnmappedReads(job, options, match));
  }

  @Override
  public Notes newNotes() {
    return new BatchNotes();
  }

  @Override
  public void endOfInput() {
    Tally tally = job.earlier(ReadCounter.class).orElseThrow().tally();
    if (options.unaligned() == null && tally.reads() > tally.paired()) {
      job.observer()
          .warn(
              tally.reads()
                  - tally.paired()
                  + " reads have no mate, so --unaligned-pairs has none of them; --unaligned takes such reads");
    }
  }

  private static void write(String header, Sequence read, OutputStream out) throws IOException {
    byte[] qualities = Arrays.copyOf(read.qualities(), read.bases().length);
    Arrays.fill(qualities, read.qualities().length, qualities.length, UNKNOWN_QUALITY);
    String bases = new String(read.bases(), StandardCharsets.US_ASCII);
    out.write(
        ("@" + header + "\n" + bases + "\n+\n" + SAMUtils.phredToFastq(qualities) + "\n")
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  private final class BatchNotes implements Notes {
    private final ByteArrayOutputStream reads = new ByteArrayOutputStream();
    private final List<ByteArrayOutputStream> mates =
        List.of(new ByteArrayOutputStream(), new ByteArrayOutputStream());

    @Override
    public void see(AlignedTemplate aligned) throws IOException {
      InputRead mate = aligned.template().second();
      for (int i = 0; options.unaligned() != null && i < aligned.reads().size(); i++) {
        AlignedRead read = aligned.reads().get(i);
        if (read.parts().isEmpty()) {
          write(read.read().name() + (mate == null ? "" : "/" + (i + 1)), read.read(), reads);
        }
      }
      if (mate != null
          && !options.unalignedPairs().isEmpty()
          && !hosts.isOfHost(aligned.reads().getFirst(), aligned.reads().getLast())) {
        write(
            aligned.template().first().header(),
            aligned.template().first().sequence(),
            mates.getFirst());
        write(mate.header(), mate.sequence(), mates.getLast());
      }
    }

    @Override
    public void handOver() throws IOException {
      reads.writeTo(job.output(options.unaligned()));
      reads.reset();
      for (int i = 0; i < options.unalignedPairs().size(); i++) {
        mates.get(i).writeTo(job.output(options.unalignedPairs().get(i)));
        mates.get(i).reset();
      }
    }
  }
}
