package bio.burrow.repeats;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import bio.burrow.repeats.classes.LowComplexity;
import bio.burrow.repeats.classes.TandemRegion;
import bio.burrow.repeats.families.FamilyAnnotation;
import bio.burrow.repeats.families.FamilyAnnotator;
import bio.burrow.repeats.pairs.LtrElement;
import bio.burrow.repeats.pairs.RepeatPair;
import bio.burrow.repeats.pairs.SegmentalDuplications;
import bio.burrow.repeats.similarity.Tracts;
import bio.burrow.repeats.tandem.TandemArray;
import bio.burrow.repeats.tandem.TandemFinder;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The stages that follow the tandem arrays: near repeats, families, their classes, and
 * duplications. It writes their files.
 */
final class FamilySearch {
  /** What the summary needs of them. */
  record Result(ClassedRepeats repeats, List<LtrElement> elements, List<RepeatPair> duplications) {}

  private final Reference reference;
  private final KnownSequences known;
  private final Map<Product, OutputStream> outputs;
  private final int threads;
  private final Observer observer;

  FamilySearch(
      Reference reference,
      KnownSequences known,
      Map<Product, OutputStream> outputs,
      int threads,
      Observer observer) {
    this.reference = reference;
    this.known = known;
    this.outputs = outputs;
    this.threads = threads;
    this.observer = observer;
  }

  /** The mask lives in the arena. */
  Result run(List<TandemArray> arrays, List<LtrElement> elements, Arena arena) throws IOException {
    Tracts plain = new Tracts(reference, List.of());
    List<TandemRegion> regions = new ArrayList<>(LowComplexity.find(plain, threads));
    // No search starts in an array, but for those that may be transposons side by side, or hold
    // some.
    List<TandemArray> quiet = new ArrayList<>();
    for (TandemArray array : arrays) {
      Optional<TandemRegion> region = TandemRegion.of(array, plain);
      region.ifPresent(regions::add);
      if (region.isPresent()
          || array.copies() >= (array.period() <= TandemFinder.MAX_PERIOD ? 3 : 10)) {
        quiet.add(array);
      }
    }
    FamilyAnnotator annotator =
        new FamilyAnnotator(new Tracts(reference, quiet), known.library(), threads, observer);
    FamilyAnnotation annotation =
        known.isLibraryOnly() ? annotator.search() : annotator.discover(elements);
    ClassedRepeats repeats =
        ClassedRepeats.of(annotation, regions, known.genes(), reference, threads, arena);
    FamilyTables tables = new FamilyTables(reference, repeats);
    tables.writeConsensuses(stream(Product.CONSENSUSES));
    tables.writeFamilies(stream(Product.FAMILIES));
    tables.writeClasses(stream(Product.CLASSES));
    CopyFiles copies = new CopyFiles(reference, repeats);
    copies.writeGff3(stream(Product.COPIES));
    copies.writeOut(stream(Product.OUT));
    PairFiles.writeElements(elements, repeats, reference, stream(Product.LTR));
    BaseMask inArrays = new BaseMask(reference.length(), arena);
    quiet.forEach(array -> inArrays.cover(array.start(), array.end()));
    List<RepeatPair> duplications =
        outputs.keySet().stream()
                .anyMatch(product -> product == Product.DUPLICATIONS || product.isOverview())
            ? SegmentalDuplications.find(
                plain,
                at -> repeats.mask().contains(at) || inArrays.contains(at),
                threads,
                observer)
            : List.of();
    PairFiles.writeDuplications(duplications, reference, stream(Product.DUPLICATIONS));
    return new Result(repeats, elements, duplications);
  }

  private OutputStream stream(Product product) {
    return outputs.getOrDefault(product, OutputStream.nullOutputStream());
  }
}
