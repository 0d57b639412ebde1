package bio.burrow.sam;

import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.work.FileException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Builds and encodes SAM headers. */
public final class SamHeaders {
  private static final String PROGRAM = "burrow";

  private SamHeaders() {}

  /** A header with the contigs of an index, for records in the order of the reads. */
  public static SAMFileHeader of(GenomeIndex index, AltContigs alts) throws FileException {
    List<SAMSequenceRecord> sequences = new ArrayList<>();
    for (Contig contig : index.reference().contigs()) {
      if (contig.length() > Integer.MAX_VALUE) {
        throw new FileException(
            index.file(),
            "contig "
                + contig.name()
                + " has "
                + contig.length()
                + " bases, and SAM holds at most "
                + Integer.MAX_VALUE
                + "; split it");
      }
      SAMSequenceRecord sequence =
          new SAMSequenceRecord(contig.name(), (int) contig.length()).setMd5(contig.md5());
      if (alts.has(sequences.size())) {
        sequence.setAttribute("AH", "*");
      }
      sequences.add(sequence);
    }
    SAMFileHeader header = new SAMFileHeader(new SAMSequenceDictionary(sequences));
    header.setSortOrder(SAMFileHeader.SortOrder.unsorted);
    header.setGroupOrder(SAMFileHeader.GroupOrder.query);
    return header;
  }

  /** Adds our program line. htsjdk writes values as they are, so control characters are escaped. */
  public static void addProgram(SAMFileHeader header, String version, String commandLine) {
    String id = PROGRAM;
    for (int number = 1; header.getProgramRecord(id) != null; number++) {
      id = PROGRAM + "." + number;
    }
    SAMProgramRecord program = new SAMProgramRecord(id);
    if (!header.getProgramRecords().isEmpty()) {
      program.setPreviousProgramGroupId(header.getProgramRecords().getLast().getId());
    }
    program.setProgramName(PROGRAM);
    program.setProgramVersion(version);
    program.setCommandLine(
        commandLine.replace("\t", "\\t").replace("\n", "\\n").replaceAll("\\p{Cntrl}", "?"));
    header.addProgramRecord(program);
  }

  /** Declares that the records come by coordinate. */
  public static void markSorted(SAMFileHeader header) {
    header.setSortOrder(SAMFileHeader.SortOrder.coordinate);
    header.setAttribute(SAMFileHeader.GROUP_ORDER_TAG, (String) null);
  }

  public static byte[] encode(SAMFileHeader header) {
    StringWriter text = new StringWriter();
    new SAMTextHeaderCodec().encode(text, header);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
