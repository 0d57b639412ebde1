package bio.burrow.run.steps;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.CigarClipper;
import bio.burrow.align.report.MdCalculator;
import bio.burrow.align.report.Part;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Cuts alignments at the origin of a circular contig, which no SAM record may cross. Each piece
 * keeps the MAPQ of the whole, however short it is. Alternative hits are given by their best
 * pieces.
 *
 * @param fivePrimeFirst whether the primary piece is the first of the read, and not the best
 */
public record OriginSplitting(Reference reference, MdCalculator md, boolean fivePrimeFirst)
    implements AlignmentStep {
  @Override
  public List<AlignedRead> apply(List<AlignedRead> reads) {
    return reference.hasCircles() ? reads.stream().map(this::split).toList() : reads;
  }

  private AlignedRead split(AlignedRead aligned) {
    List<Part> parts = new ArrayList<>();
    for (Part part : aligned.parts()) {
      List<Alignment> alternatives = bestPieces(part.alternatives(), aligned.read());
      piecesOf(part.alignment(), aligned.read())
          .forEach(piece -> parts.add(part.with(piece, alternatives)));
    }
    return aligned.with(parts, bestPieces(aligned.secondaries(), aligned.read()));
  }

  private List<Alignment> bestPieces(List<Alignment> alignments, Sequence read) {
    return alignments.stream().map(whole -> piecesOf(whole, read).getFirst()).toList();
  }

  private List<Alignment> piecesOf(Alignment whole, Sequence read) {
    long turn = reference.contigs().get(whole.contig()).length();
    if (whole.end() <= turn) {
      return List.of(whole);
    }
    return LongStream.iterate(0, from -> from < whole.end(), from -> from + turn)
        .boxed()
        .flatMap(from -> Stream.ofNullable(CigarClipper.clip(whole, from, from + turn)))
        .map(piece -> md.describe(piece, read))
        .sorted(
            Comparator.comparingInt(
                piece ->
                    !fivePrimeFirst
                        ? -piece.score()
                        : piece.reverse() ? piece.rightClip() : piece.leftClip()))
        .toList();
  }
}
