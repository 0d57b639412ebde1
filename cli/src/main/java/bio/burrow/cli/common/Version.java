package bio.burrow.cli.common;

import bio.burrow.dp.Kernel;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The release, as the jar's manifest has it. */
public final class Version implements IVersionProvider {
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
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
