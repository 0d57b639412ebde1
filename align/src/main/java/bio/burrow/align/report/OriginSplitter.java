package bio.burrow.align.report;

import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Cuts alignments at the origin of a circular contig, which no SAM record may cross. Each piece
 * keeps the MAPQ of the whole, however short it is.
 */
public final class OriginSplitter {
  private final Reference reference;
  private final PlainSpeller speller;
  private final Comparator<Alignment> order;

  public OriginSplitter(Reference reference, Scoring scoring, ReportOptions options) {
    this.reference = reference;
    this.speller = new PlainSpeller(reference, scoring, options.explicitMatches());
    this.order =
        Comparator.comparingInt(
            piece ->
                !options.fivePrimeFirst()
                    ? -piece.score()
                    : piece.reverse() ? piece.rightClip() : piece.leftClip());
  }

  /** The same read with a part for each piece. Its other places are given by their best pieces. */
  public AlignedRead split(AlignedRead aligned) {
    if (!reference.hasCircles()) {
      return aligned;
    }
    List<Part> parts = new ArrayList<>();
    for (Part part : aligned.parts()) {
      List<Alignment> rivals = bestPieces(part.rivals(), aligned.read());
      piecesOf(part.alignment(), aligned.read())
          .forEach(piece -> parts.add(part.with(piece, rivals)));
    }
    return new AlignedRead(
        aligned.read(),
        parts,
        bestPieces(aligned.secondaries(), aligned.read()),
        aligned.proper(),
        aligned.explanation());
  }

  private List<Alignment> bestPieces(List<Alignment> places, Sequence read) {
    return places.isEmpty()
        ? places
        : places.stream().map(place -> piecesOf(place, read).getFirst()).toList();
  }

  private List<Alignment> piecesOf(Alignment whole, Sequence read) {
    long turn = reference.contigs().get(whole.contig()).length();
    if (whole.end() <= turn) {
      return List.of(whole);
    }
    return LongStream.iterate(0, from -> from < whole.end(), from -> from + turn)
        .boxed()
        .flatMap(from -> Stream.ofNullable(speller.spell(whole, read, from, from + turn)))
        .sorted(order)
        .toList();
  }
}
