package bio.burrow.dist;

import bio.burrow.cli.Main;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** Writes the sources of the man pages, and the shell completion, from the commands' own help. */
public final class Manuals {
  private Manuals() {}

  /** Its argument is the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine burrow = Main.commands();
    Files.writeString(folder.resolve("completion.bash"), AutoComplete.bash("burrow", burrow));
    if (ManPageGenerator.generateManPage(
            folder.toFile(), null, new boolean[0], true, burrow.getCommandSpec())
        != 0) {
      throw new IOException(folder + ": cannot write the man pages");
    }
    // picocli puts a comma between an option with one short name and its value.
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(folder, "*.adoc")) {
      for (Path page : pages) {
        Files.writeString(page, Files.readString(page).replace("*, _", "* _"));
      }
    }
  }
}
