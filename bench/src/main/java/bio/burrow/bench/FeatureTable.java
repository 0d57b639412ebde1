package bio.burrow.bench;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.GroupModel;
import bio.burrow.align.Preset;
import bio.burrow.align.mapq.MapqFeature;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.Part;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.io.Observer;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.ReadBatch;
import bio.burrow.reads.ReadOptions;
import bio.burrow.reads.ReadSource;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Aligns reads, and prints the place and the features of each primary record for bench/fit-mapq.
 */
public final class FeatureTable {
  private FeatureTable() {}

  /**
   * The arguments are the output, the reference, the divergence, the reads, and for pairs their
   * mates and their -I.
   */
  public static void main(String[] args) throws IOException {
    boolean paired = args.length > 4;
    GroupModel model =
        new GroupModel(
            paired ? InsertModel.parse(args[5]) : InsertModel.FALLBACK,
            Divergence.ofPercent(Double.parseDouble(args[2])));
    try (GenomeIndex index = IndexFinder.forUser(2, Observer.SILENT).open(Path.of(args[1]));
        ReadSource source =
            ReadSource.open(
                new InputSet(List.of()),
                Path.of(args[3]),
                paired ? Path.of(args[4]) : null,
                ReadOptions.plain(Path.of("."), index.reference(), ReadOptions.Encoding.UNSTATED),
                Observer.SILENT);
        Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
      BatchAligner aligner =
          new BatchAligner(
              index, AltContigs.NONE, Preset.scoredBy(Scoring.DEFAULT).build(), new Profile());
      out.write(
          Stream.of(MapqFeature.values())
              .map(MapqFeature::name)
              .collect(
                  Collectors.joining(
                      "\t", "name\tmate\tcontig\tstart\tend\treverse\tclip\t", "\n")));
      for (ReadBatch batch = source.newBatch(); batch.refill(); ) {
        List<Sequence> reads =
            batch.parse().stream()
                .flatMap(template -> Stream.of(template.first(), template.second()))
                .filter(Objects::nonNull)
                .map(InputRead::sequence)
                .toList();
        List<AlignedRead> aligned =
            paired
                ? aligner.alignPairs(reads, Collections.nCopies(reads.size() / 2, model), Set.of())
                : aligner.alignSingles(reads, Collections.nCopies(reads.size(), model), Set.of());
        for (int i = 0; i < aligned.size(); i++) {
          Part part = aligned.get(i).primary();
          if (part != null) {
            out.write(
                reads.get(i).name()
                    + "\t"
                    + (paired ? i % 2 : 0)
                    + "\t"
                    + row(part, index.reference()));
          }
        }
      }
    }
  }

  private static String row(Part part, Reference reference) {
    Alignment place = part.alignment();
    Stream<Object> where =
        Stream.of(
            reference.contigs().get(place.contig()).name(),
            place.start(),
            place.end(),
            place.reverse() ? 1 : 0,
            place.leftClip());
    Stream<Object> features =
        Stream.of(MapqFeature.values())
            .map(feature -> (float) Objects.requireNonNull(part.odds()).features().get(feature));
    return Stream.concat(where, features)
        .map(String::valueOf)
        .collect(Collectors.joining("\t", "", "\n"));
  }
}
