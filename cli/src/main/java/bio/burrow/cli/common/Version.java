package bio.burrow.cli.common;

import bio.burrow.dp.Kernel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The release, as the jar's manifest has it, and the commit that it was built from. */
public final class Version implements IVersionProvider {
  /** As in 0.2.0+1a2b3c4, with .dirty after it if the checkout had changes. */
  public static String number() {
    Properties git = new Properties();
    load("archive.properties", git);
    load("checkout.properties", git);
    String commit = git.getProperty("git.commit.id.abbrev", "");
    return Objects.requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "unpackaged")
        + "+"
        + (commit.matches("\\p{XDigit}+") ? commit : "unknown")
        + (Boolean.parseBoolean(git.getProperty("git.dirty")) ? ".dirty" : "");
  }

  private static void load(String resource, Properties into) {
    try (InputStream in = Version.class.getResourceAsStream(resource)) {
      if (in != null) {
        into.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String[] getVersion() {
    int bits = Kernel.vectorBits();
    return new String[] {
      "burrow " + number(),
      "JDK " + Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
      bits == 0 ? "no Vector API" : bits + "-bit vectors"
    };
  }
}
