package bio.burrow;

import bio.burrow.io.input.Letters;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.ReadNames;
import htsjdk.samtools.SAMUtils;
import htsjdk.samtools.fastq.FastqRecord;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Checks the reads that a program hands over, by the rules for those of a file. */
final class GivenReads {
  private GivenReads() {}

  static List<Sequence> singles(List<FastqRecord> reads) {
    return reads.stream().map(read -> sequence(ReadNames.single(nameOf(read)), read)).toList();
  }

  /** Mates become neighbours. */
  static List<Sequence> pairs(List<FastqRecord> firsts, List<FastqRecord> seconds) {
    refuseIf(
        firsts.size() != seconds.size(),
        firsts.size() + " reads have " + seconds.size() + " mates");
    List<Sequence> reads = new ArrayList<>();
    Iterator<FastqRecord> mates = seconds.iterator();
    for (FastqRecord first : firsts) {
      FastqRecord second = mates.next();
      String name = ReadNames.shared(nameOf(first), nameOf(second));
      if (name == null) {
        throw new IllegalArgumentException(
            "the mate of " + nameOf(first) + " is named " + nameOf(second));
      }
      reads.add(sequence(name, first));
      reads.add(sequence(name, second));
    }
    return reads;
  }

  static Sequence sequence(String name, String bases, String qualities) {
    String flaw = ReadNames.flawOf(name);
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    refuseIf(
        bases.length() > RecordCutter.MAX_BASES,
        name + " is longer than " + RecordCutter.MAX_BASES + " bases");
    refuseIf(
        !qualities.isEmpty() && qualities.length() != bases.length(),
        name + " has " + bases.length() + " bases and " + qualities.length() + " qualities");
    byte[] letters = bases.getBytes(StandardCharsets.ISO_8859_1);
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Letters.normalize(letters[i]);
      if (letters[i] == Letters.BLANK || letters[i] == Letters.INVALID) {
        throw new IllegalArgumentException(
            "base " + (i + 1) + " of " + name + " is not a nucleotide");
      }
    }
    return new Sequence(name, letters, SAMUtils.fastqToPhred(qualities));
  }

  private static Sequence sequence(String name, FastqRecord read) {
    return sequence(
        name,
        Objects.requireNonNullElse(read.getReadString(), ""),
        Objects.requireNonNullElse(read.getBaseQualityString(), ""));
  }

  private static String nameOf(FastqRecord read) {
    return Objects.requireNonNullElse(read.getReadName(), "").stripLeading().split("[ \t]", 2)[0];
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new IllegalArgumentException(message);
    }
  }
}
