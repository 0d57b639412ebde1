package bio.burrow.run;

import bio.burrow.align.GroupModel;
import bio.burrow.align.assay.ShortReads;
import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.FileException;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.Template;
import bio.burrow.reads.adapters.KnownAdapters;
import bio.burrow.reads.adapters.Trimmer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Stops a run whose first reads plainly need a flag that they did not get. Their letters raise the
 * suspicion, and it holds only if most of the suspects then align badly.
 */
final class AssayCheck {
  private static final int FEWEST_READS = 20;

  /** A strand of DNA has about as many C as G, and bisulfite leaves it a small part of one. */
  private static final int LEAST_SKEW = 3;

  /** A non-directional library has at least one read in so many of each kind. */
  private static final int RAREST_STRAND = 5;

  /** Of a perfect score. */
  private static final double GOOD_SHARE = 0.75;

  private final Engine engine;
  private final boolean clipsAdapters;
  private final Profile work;

  AssayCheck(Engine engine, boolean clipsAdapters, Profile work) {
    this.engine = engine;
    this.clipsAdapters = clipsAdapters;
    this.work = work;
  }

  /** Takes the first templates of a read group, and what to call them. */
  void check(List<Template> templates, String origin) throws IOException {
    List<Sequence> reads = templates.stream().map(template -> template.first().sequence()).toList();
    if (reads.size() >= FEWEST_READS && !engine.assay().reads().isForLongReads()) {
      Optional<String> fault = ofConversion(reads);
      fault = fault.isPresent() ? fault : ofAdapters(reads);
      if (fault.isPresent()) {
        throw new FileException(origin, fault.get() + ", or --no-assay-check to go on as it is");
      }
    }
  }

  private Optional<String> ofConversion(List<Sequence> whole) throws IOException {
    List<Sequence> reads =
        whole.stream().map(read -> Trimmer.single(read, false).getFirst()).toList();
    List<Sequence> withoutC = reads.stream().filter(read -> lacks(read, 'C', 'G')).toList();
    List<Sequence> withoutG = reads.stream().filter(read -> lacks(read, 'G', 'C')).toList();
    int converted = withoutC.size() + withoutG.size();
    Protocol shown =
        RAREST_STRAND * withoutG.size() < converted
            ? Protocol.DIRECTIONAL
            : RAREST_STRAND * withoutC.size() < converted
                ? Protocol.PBAT
                : Protocol.NON_DIRECTIONAL;
    Protocol given = engine.assay().protocol();
    if (2 * converted <= reads.size() || given == shown || given == Protocol.NON_DIRECTIONAL) {
      return Optional.empty();
    }
    List<Sequence> suspects = new ArrayList<>(given == Protocol.DIRECTIONAL ? List.of() : withoutC);
    suspects.addAll(given == Protocol.PBAT ? List.of() : withoutG);
    return alignBadly(suspects) ? Optional.of(cure(shown)) : Optional.empty();
  }

  private static String cure(Protocol shown) {
    return switch (shown) {
      case DIRECTIONAL ->
          "the first reads lack C, as after bisulfite or EM-seq conversion; give --bisulfite";
      case PBAT ->
          "the first reads lack G, as the complements of bisulfite-converted strands do; give --pbat";
      case NON_DIRECTIONAL ->
          "of the first reads some lack C and some lack G, as in a non-directional bisulfite library; give --non-directional";
    };
  }

  private Optional<String> ofAdapters(List<Sequence> reads) throws IOException {
    if (clipsAdapters || engine.assay().reads() != ShortReads.VERY_SHORT) {
      return Optional.empty();
    }
    List<Sequence> suspects =
        reads.stream().filter(read -> KnownAdapters.isIn(read.bases())).toList();
    return 2 * suspects.size() > reads.size() && alignBadly(suspects)
        ? Optional.of(
            "most reads run on into an adapter, and -x short aligns a read end to end; give --clip-adapters")
        : Optional.empty();
  }

  private boolean alignBadly(List<Sequence> reads) throws IOException {
    Scoring scoring = engine.preset().scoring();
    double good = GOOD_SHARE * scoring.shown(scoring.match());
    List<GroupModel> models =
        Collections.nCopies(reads.size(), new GroupModel(InsertModel.FALLBACK, Divergence.CLOSE));
    List<AlignedRead> aligned =
        engine.withAligner(work, (aligner, own) -> aligner.alignSingles(reads, models, Set.of()));
    return 2
            * aligned.stream()
                .filter(read -> read.score() < good * read.read().bases().length)
                .count()
        > reads.size();
  }

  /** Poly-G is as lopsided, but it does not raise the A and the T. */
  private static boolean lacks(Sequence read, char rare, char common) {
    int[] counts = new int[Bases.OTHER + 1];
    for (byte letter : read.bases()) {
      counts[Bases.code(letter)]++;
    }
    return counts[Bases.code((byte) common)] > LEAST_SKEW * counts[Bases.code((byte) rare)]
        && counts[0] + counts[3] > counts[1] + counts[2];
  }
}
