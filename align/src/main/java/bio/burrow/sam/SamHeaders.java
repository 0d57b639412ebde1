package bio.burrow.sam;

import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.FileException;
import bio.burrow.reads.BamLayout;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds and encodes SAM headers. */
public final class SamHeaders {
  private static final String PROGRAM = "burrow";

  private SamHeaders() {}

  /** A header with the contigs of an index, for records in the order of the reads. */
  public static SAMFileHeader of(GenomeIndex index, AltContigs alts) throws FileException {
    return of(index.reference(), index.file(), alts);
  }

  /** The same for a reference from this file. */
  public static SAMFileHeader of(Reference reference, Path file, AltContigs alts)
      throws FileException {
    List<SAMSequenceRecord> sequences = new ArrayList<>();
    for (Contig contig : reference.contigs()) {
      if (contig.length() > Contig.LONGEST) {
        throw new FileException(
            file,
            "contig "
                + contig.name()
                + " has "
                + contig.length()
                + " bases, and SAM holds at most "
                + Contig.LONGEST
                + "; split it");
      }
      SAMSequenceRecord sequence =
          new SAMSequenceRecord(contig.name(), (int) contig.length()).setMd5(contig.md5());
      if (alts.has(sequences.size())) {
        sequence.setAttribute("AH", "*");
      }
      if (reference.isCircular(sequences.size())) {
        sequence.setAttribute("TP", "circular");
      }
      sequences.add(sequence);
    }
    SAMFileHeader header = new SAMFileHeader(new SAMSequenceDictionary(sequences));
    header.setSortOrder(SAMFileHeader.SortOrder.unsorted);
    header.setGroupOrder(SAMFileHeader.GroupOrder.query);
    return header;
  }

  /**
   * Adds our program line, whose description and command line may be null. htsjdk writes values as
   * they are, so control characters are escaped.
   */
  public static void addProgram(
      SAMFileHeader header,
      String version,
      @Nullable String description,
      @Nullable String commandLine) {
    SAMProgramRecord program = new SAMProgramRecord(freeProgramId(header, PROGRAM));
    if (!header.getProgramRecords().isEmpty()) {
      program.setPreviousProgramGroupId(header.getProgramRecords().getLast().getId());
    }
    program.setProgramName(PROGRAM);
    program.setProgramVersion(version);
    program.setAttribute("DS", description);
    if (commandLine != null) {
      program.setCommandLine(
          commandLine.replace("\t", "\\t").replace("\n", "\\n").replaceAll("\\p{Cntrl}", "?"));
    }
    header.addProgramRecord(program);
  }

  /** The wanted ID, with a number if it is taken. */
  static String freeProgramId(SAMFileHeader header, String wanted) {
    String id = wanted;
    for (int number = 1; header.getProgramRecord(id) != null; number++) {
      id = wanted + "." + number;
    }
    return id;
  }

  /** Gives these contigs this order, among the places that they have. */
  static void reorder(SAMFileHeader header, Set<String> names) {
    Iterator<String> next = names.iterator();
    List<SAMSequenceRecord> ordered = new ArrayList<>();
    for (SAMSequenceRecord contig : header.getSequenceDictionary().getSequences()) {
      ordered.add(
          names.contains(contig.getSequenceName()) ? header.getSequence(next.next()) : contig);
    }
    header.setSequenceDictionary(new SAMSequenceDictionary(ordered));
  }

  /** The reference's contigs by their numbers in a header. */
  public static Contig[] contigsInOrder(SAMFileHeader header, Reference reference) {
    Contig[] contigs = new Contig[reference.contigs().size()];
    reference.contigs().forEach(contig -> contigs[header.getSequenceIndex(contig.name())] = contig);
    return contigs;
  }

  /** Tells the readers of a CRAM where its reference lies, unless the user has. */
  public static void pointTo(SAMFileHeader header, Path fasta) {
    String place = fasta.toAbsolutePath().toString();
    if (place.chars().noneMatch(Character::isISOControl)) {
      for (SAMSequenceRecord contig : header.getSequenceDictionary().getSequences()) {
        contig.setAttribute("UR", Objects.requireNonNullElse(contig.getAttribute("UR"), place));
      }
    }
  }

  /** Declares that the records come by coordinate. */
  public static void markSorted(SAMFileHeader header) {
    header.setSortOrder(SAMFileHeader.SortOrder.coordinate);
    header.setAttribute(SAMFileHeader.GROUP_ORDER_TAG, (String) null);
  }

  public static byte[] encode(SAMFileHeader header) {
    return BamLayout.textOf(header);
  }
}
