package bio.burrow.sam.cram;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.threads.Workers;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.bam.BamBuffer;
import bio.burrow.sam.chunk.Chunk;
import bio.burrow.sam.chunk.ChunkWriter;
import bio.burrow.sam.chunk.RecordSink;
import com.sun.management.ThreadMXBean;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.cram.ref.ReferenceSource;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CramChunkEncoderTest {
  @Test
  void htsjdkReadsBackWhatManyChunksHold(@TempDir Path folder) throws IOException {
    Random random = new Random(3);
    List<String> contigs =
        List.of(
            Genomes.random(random, 900) + "NNRY" + Genomes.random(random, 96),
            Genomes.random(random, 1000));
    Path fasta = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(contigs));
    Files.writeString(
        folder.resolve("ref.fa.fai"), "c0\t1000\t4\t1000\t1001\nc1\t1000\t1009\t1000\t1001\n");
    Reference reference = Genomes.load(Files.readString(fasta));
    SAMFileHeader header = SamHeaders.of(reference, fasta, AltContigs.NONE);
    SAMLineParser parser = new SAMLineParser(header);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 12_000; i++) {
      String bases = Genomes.random(random, 100, "ACGTACGTN");
      lines.add(
          i % 7 == 0
              ? "r%d\t4\t*\t0\t0\t*\t*\t0\t0\t%s\t%s".formatted(i, bases, "I".repeat(100))
              : "r%d\t16\tc%d\t%d\t9\t5S40M2I50M3D3M\t*\t0\t0\t%s\t%s\tXS:i:%d"
                  .formatted(i, i / 6000, 1 + random.nextInt(890), bases, "5".repeat(100), i));
    }
    Path cram = folder.resolve("out.cram");
    try (Workers workers = new Workers(2);
        OutputStream out = Files.newOutputStream(cram);
        RecordSink sink =
            new ChunkWriter(new CramChunkEncoder(header, reference, null), workers, out)) {
      BamBuffer buffer = new BamBuffer(header);
      for (String line : lines) {
        buffer.accept(parser.parseLine(line));
        sink.add(buffer.drain().array(), 0);
      }
      sink.finish();
    }
    try (SamReader reader =
        SamReaderFactory.makeDefault().referenceSource(new ReferenceSource(fasta)).open(cram)) {
      assertThat(
              reader.iterator().stream()
                  .map(record -> record.getSAMString().strip().replaceAll("\t(MD|NM):[^\t]*", ""))
                  .toList())
          .isEqualTo(lines);
    }
  }

  @Test
  void theMemoryDoesNotGrowWithTheKindsOfTags() throws IOException {
    Reference reference = Genomes.load(">c\nACGT\n");
    SAMFileHeader header = SamHeaders.of(reference, Path.of("ref.fa"), AltContigs.NONE);
    SAMRecord record = new SAMLineParser(header).parseLine("r\t4\t*\t0\t0\t*\t*\t0\t0\tA\tI");
    for (char letter = 'a'; letter <= 'z'; letter++) {
      record.setAttribute("x" + letter, 1);
      record.setAttribute("y" + letter, "text");
    }
    BamBuffer buffer = new BamBuffer(header);
    buffer.accept(record);
    Chunk chunk = new Chunk(0, 0);
    chunk.add(buffer.drain().array(), 0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();

    new CramChunkEncoder(header, reference, null).pack(chunk);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100 << 20);
  }
}
