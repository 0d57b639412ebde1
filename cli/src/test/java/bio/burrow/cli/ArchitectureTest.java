package bio.burrow.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.model.Candidates;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.ReadState;
import bio.burrow.io.output.BgzfStream;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("bio.burrow");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("bio.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theIndexAndTheAlignerKnowNothingOfSam() {
    noClasses()
        .that()
        .resideInAnyPackage("bio.burrow.index..", "bio.burrow.align..", "bio.burrow.dp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("htsjdk..", "bio.burrow.sam..")
        .check(CLASSES);
  }

  @Test
  void aTemplateGoesFromReadsToAlignToSamAndNeverBack() {
    forbid("bio.burrow.reads..", "bio.burrow.sam..", "bio.burrow.align..", "bio.burrow.run..");
    forbid("bio.burrow.align..", "bio.burrow.reads..", "bio.burrow.run..");
    forbid("bio.burrow.sam..", "bio.burrow.run..");
  }

  @Test
  void bytesAndFilesLieBelowAllElse() {
    classes()
        .that()
        .resideInAPackage("bio.burrow.io..")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("bio.burrow.io..")
                .or(JavaClass.Predicates.resideOutsideOfPackage("bio.burrow..")))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("bio.burrow.io..")
        .and()
        .doNotBelongToAnyOf(BgzfStream.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("htsjdk..")
        .check(CLASSES);
  }

  @Test
  void theGenomeToolsKnowNothingOfTheAlignerOrTheJob() {
    for (String tool : List.of("search", "repeats", "graph", "stats", "pack")) {
      forbid("bio.burrow." + tool + "..", "bio.burrow.align..", "bio.burrow.run..");
    }
  }

  @Test
  void noStageAsksWhichAssayItServesAndNoStepKnowsTheJob() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "bio.burrow.align..", "bio.burrow.dp..", "bio.burrow.sam..", "bio.burrow.reads..")
        .and()
        .resideOutsideOfPackage("bio.burrow.align.assay")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("bio.burrow.align.assay")
        .check(CLASSES);
    forbid("bio.burrow.run.*", "bio.burrow.run");
  }

  @Test
  void onlyExtensionChangesHitsAndOnlyTheLoopHoldsAReadsWholeState() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..align.model", "..align.extend", "..align.chain", "..align.longread")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(MutableHit.class, Candidates.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("..align.model", "bio.burrow.align", "..align.alt")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ReadState.class)
        .check(CLASSES);
  }

  @Test
  void commandsShareOnlyWhatIsCommon() {
    slices()
        .matching("bio.burrow.cli.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            DescribedPredicate.alwaysTrue(),
            JavaClass.Predicates.resideInAPackage("bio.burrow.cli.common"))
        .check(CLASSES);
  }

  private static void forbid(String from, String... targets) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets)
        .check(CLASSES);
  }

  @Test
  void theLibrariesNeverPrintOrExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("bio.burrow.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void everyPackageButTheApiSaysThatItIsInternal() throws IOException {
    for (String module : List.of("index", "align", "cli", "bench", "dist")) {
      Path api = Path.of("..", module, "src/main/java/bio/burrow");
      try (Stream<Path> paths = Files.walk(api)) {
        assertThat(
                paths
                    .filter(path -> path.toString().endsWith(".java"))
                    .map(Path::getParent)
                    .filter(folder -> !folder.equals(api))
                    .distinct())
            .isNotEmpty()
            .allSatisfy(
                folder ->
                    assertThat(folder.resolve("package-info.java"))
                        .content()
                        .doesNotContainPattern("^[/*\\s]*Internal")
                        .contains("<p>Internal: it may change in any release.\n */"));
      }
    }
  }
}
