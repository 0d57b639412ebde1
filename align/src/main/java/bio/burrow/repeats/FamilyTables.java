package bio.burrow.repeats;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.output.Cells;
import bio.burrow.repeats.classes.Classification;
import bio.burrow.repeats.families.Family;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes the consensuses, and the tables of families and of classes. */
final class FamilyTables {
  private static final int LINE_LENGTH = 60;

  private final ClassedRepeats repeats;
  private final List<Family> families;
  private final long genome;

  FamilyTables(Reference reference, ClassedRepeats repeats) {
    this.repeats = repeats;
    families = repeats.annotation().families();
    genome = reference.stretches().totalBases();
  }

  void writeConsensuses(OutputStream out) throws IOException {
    for (int number = 0; number < families.size(); number++) {
      String letters = families.get(number).letters();
      StringBuilder text =
          new StringBuilder(
              ">"
                  + families.get(number).name()
                  + "#"
                  + repeats.classes().get(number).kind()
                  + "\n");
      for (int at = 0; at < letters.length(); at += LINE_LENGTH) {
        text.append(letters, at, Math.min(letters.length(), at + LINE_LENGTH)).append('\n');
      }
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  void writeFamilies(OutputStream out) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "name\tclass\tlength\tcopies\twhole_copies\tbases\tgenome_percent\tdivergence_percent\tstructure"
                + "\tkimura_percent\tmasked\tevidence\n");
    for (int number = 0; number < families.size(); number++) {
      Family family = families.get(number);
      Classification classification = repeats.classes().get(number);
      text.append(
          String.format(
              Locale.ROOT,
              "%s\t%s\t%d\t%d\t%d\t%d\t%.4f\t%.1f\t%s\t%.1f\t%s\t%s\n",
              Cells.guarded(family.name()),
              Cells.guarded(classification.kind()),
              family.letters().length(),
              family.copies(),
              family.wholeCopies(),
              family.bases(),
              100.0 * family.bases() / genome,
              100 * family.changes().divergence(),
              family.structure().describe(),
              100 * family.changes().kimura(),
              classification.isMasked() ? "yes" : "no",
              Cells.guarded(classification.evidence())));
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  void writeClasses(OutputStream out) throws IOException {
    StringBuilder text =
        new StringBuilder("class\tfamilies\tcopies\tbases\tgenome_percent\tmasked_bases\n");
    for (ClassTotal total : ClassTotal.of(repeats)) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s\t%d\t%d\t%d\t%.4f\t%d\n",
              Cells.guarded(total.kind()),
              total.families(),
              total.copies(),
              total.bases(),
              100.0 * total.bases() / genome,
              total.maskedBases()));
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
