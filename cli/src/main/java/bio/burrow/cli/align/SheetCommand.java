package bio.burrow.cli.align;

import bio.burrow.page.Json;
import bio.burrow.plate.SampleSheet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code burrow sheet}. */
@Command(
    name = "sheet",
    description = "Checks a sample sheet and its files, and prints its samples and lanes as JSON.",
    footer = {"%nExample:", "  burrow sheet samples.csv"})
public final class SheetCommand implements Callable<Integer> {
  private final OutputStream standardOutput;

  @Parameters(
      paramLabel = "SHEET",
      description = "A CSV file with the columns sample, lane, reads and mates.")
  private Path sheet = Path.of("");

  private record Lane(String sample, String sampleKey, String id, List<String> files) {}

  public SheetCommand(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  @Override
  public Integer call() throws IOException {
    List<Lane> lanes = new ArrayList<>();
    for (SampleSheet.Sample sample : SampleSheet.read(sheet)) {
      SampleSheet.requireFiles(sheet, sample);
      sample
          .lanes()
          .forEach(
              lane ->
                  lanes.add(
                      new Lane(
                          sample.name(),
                          sample.key(),
                          lane.id(),
                          lane.files().stream().map(Path::toString).toList())));
    }
    Json.write(lanes, standardOutput);
    return 0;
  }
}
