package bio.burrow.io.input;

/**
 * One record of a FASTA or FASTQ file.
 *
 * @param name the first word of the header
 * @param bases upper-case IUPAC letters
 * @param qualities a Phred score for each base, or none for FASTA
 */
public record Sequence(String name, byte[] bases, byte[] qualities) {
  public Sequence named(String newName) {
    return new Sequence(newName, bases, qualities);
  }
}
