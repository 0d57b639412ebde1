package bio.burrow.bench;

import bio.burrow.genes.Annotation;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.Observer;
import bio.burrow.io.ScratchFile;
import bio.burrow.io.gzip.GzipStream;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordBlock;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.threads.Workers;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Times each stage that one thread does for all workers, alone, and prints its nanoseconds for a
 * read. It sets the stages up as for 64 workers, and counts only the CPU time of that one thread.
 *
 * <p>Usage: SerialStages READS.fq READS.fq.gz READS.fq.bgz ALIGNED.bam FOLDER INDEX
 */
public final class SerialStages {
  private static final int WORKERS = 64;
  private static final int HELPERS = 16;
  private static final int ROUNDS = 3;

  /** Small enough that a few million reads make a dozen runs. */
  private static final long SORT_BYTES = 64 << 20;

  /** The least of each stage over the rounds, which is after the JIT's work. */
  private final Map<String, Long> nanos = new LinkedHashMap<>();

  private final Reference reference;

  private SerialStages(Reference reference) {
    this.reference = reference;
  }

  public static void main(String[] args) throws IOException {
    try (GenomeIndex index = GenomeIndex.open(Path.of(args[5]))) {
      SerialStages stages = new SerialStages(index.reference());
      Path folder = Path.of(args[4]);
      for (int round = 0; round < ROUNDS; round++) {
        long reads = stages.cut(Path.of(args[0]));
        stages.inflate("Inflating gzip", Path.of(args[1]), reads);
        stages.inflate("Inflating BGZF", Path.of(args[2]), reads);
        stages.write(Path.of(args[3]), null, folder);
        stages.write(Path.of(args[3]), new Sorting(SORT_BYTES, folder), folder);
      }
      stages.nanos.forEach((stage, time) -> IO.println(stage + "\t" + time));
    }
  }

  private long cut(Path file) throws IOException {
    RecordBlock block = new RecordBlock();
    long start = now();
    try (RecordCutter cutter = new RecordCutter(ByteSource.open(file))) {
      while (cutter.cutInto(block)) {
        if (block.size() == Workload.BATCH) {
          block.clear();
        }
      }
      note("Cutting batches", now() - start, cutter.records());
      return cutter.records();
    }
  }

  private void inflate(String stage, Path file, long reads) throws IOException {
    long start = now();
    try (InputStream in = new GzipStream(Files.newInputStream(file), HELPERS)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    note(stage, now() - start, reads);
  }

  /** As SAM, or with sorting as a BAM with its index and its duplicates marked. */
  private void write(Path bam, @Nullable Sorting sorting, Path folder) throws IOException {
    try (SamReader reader = SamReaderFactory.makeDefault().open(bam);
        Workers workers = new Workers(WORKERS);
        TimedFile out = new TimedFile(folder);
        Collector duplicates =
            sorting == null ? new Collector() {} : duplicates(reader.getFileHeader(), sorting);
        RecordWriter writer =
            new RecordWriter(
                reader.getFileHeader(),
                reference,
                new RecordWriter.Target(
                    sorting == null ? SamFormat.SAM : SamFormat.BAM,
                    out,
                    sorting == null ? null : OutputStream.nullOutputStream(),
                    false,
                    sorting),
                duplicates.inCoordinateOrder().stream().toList(),
                workers,
                Observer.SILENT)) {
      RecordWriter.Slot slot = writer.newSlot();
      Collector.Notes notes = duplicates.newNotes();
      long reads = 0;
      long handing = 0;
      for (Iterator<SAMRecord> records = reader.iterator(); records.hasNext(); ) {
        SAMRecord record = records.next();
        notes.see(record, reads / 2);
        slot.accept(record, reads / 2);
        if (++reads % Workload.BATCH == 0 || !records.hasNext()) {
          long start = now();
          notes.handOver();
          slot.handOver();
          handing += now() - start;
        }
      }
      note(sorting == null ? "Writing SAM" : "Filling and spilling the sort", handing, reads);
      if (sorting != null) {
        long start = now();
        duplicates.endOfInput();
        writer.finish();
        note("Judging duplicates, then merging", now() - start, reads);
        note("Writing and indexing BAM", out.busiest, reads);
      }
    }
  }

  private Collector duplicates(SAMFileHeader header, Sorting sorting) throws IOException {
    JobContext job =
        new JobContext(
            header,
            reference,
            Annotation.NONE,
            RunDescription.USUAL,
            "",
            Map.of(),
            List.of(),
            WORKERS,
            Observer.SILENT);
    return Duplicates.plan(
            new CollectorOptions(
                null, null, true, false, null, null, null, List.of(), AnalysisOptions.NONE))
        .opener()
        .open(job, sorting.eighths(1));
  }

  private void note(String stage, long time, long reads) {
    nanos.merge(stage, time / reads, Math::min);
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** A file that notes the CPU time of the other thread that writes to it. */
  private static final class TimedFile extends FilterOutputStream {
    private final Thread maker = Thread.currentThread();
    private volatile long busiest;

    TimedFile(Path folder) throws IOException {
      super(new ScratchFile(folder));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      busiest = Thread.currentThread() == maker ? busiest : now();
    }
  }
}
