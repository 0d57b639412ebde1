package bio.burrow.cli.common;

import bio.burrow.io.Observer;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Standard error: messages, and progress as a bar on a terminal or a line now and then in a log.
 */
public final class Console implements Observer {
  /** The levels of bwa's -v. */
  public static final int ALL_MESSAGES = 3;

  private static final int WARNINGS = 2;
  private static final long BAR_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final int BAR_WIDTH = 24;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private volatile int verbosity = ALL_MESSAGES;
  private String phase = "";
  private long phaseStart;
  private long lastShown;
  private boolean barShown;

  /** The clock counts nanoseconds. */
  public Console(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    this.lastShown = clock.getAsLong();
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  public static Console standardError() {
    return new Console(
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        Boolean.getBoolean("burrow.terminal"),
        System::nanoTime);
  }

  public PrintWriter writer() {
    return err;
  }

  public void setVerbosity(int level) {
    verbosity = level;
  }

  public void error(String message) {
    print("error: " + message);
  }

  @Override
  public void warn(String message) {
    if (verbosity >= WARNINGS) {
      print("warning: " + message);
    }
  }

  @Override
  public void note(String message) {
    if (verbosity >= ALL_MESSAGES) {
      print(message);
    }
  }

  @Override
  public synchronized void explain(String lines) {
    err.print(barShown ? ERASE_LINE : "");
    lines.lines().forEach(line -> err.println(line.replaceAll("\\p{Cntrl}", "?")));
    barShown = false;
  }

  /** A file's name may hold a line break or an escape code, and must stay text on one line. */
  private synchronized void print(String message) {
    err.println((barShown ? ERASE_LINE : "") + "burrow: " + message.replaceAll("\\p{Cntrl}", "?"));
    barShown = false;
  }

  @Override
  public synchronized void progress(String name, long done, long total) {
    long now = clock.getAsLong();
    if (!name.equals(phase)) {
      phase = name;
      phaseStart = now;
    }
    if (verbosity < ALL_MESSAGES || now - lastShown < (terminal ? BAR_NANOS : LOG_NANOS)) {
      return;
    }
    lastShown = now;
    double share = total == 0 ? 0 : Math.min(1, (double) done / total);
    String status = total == 0 ? done / 1_000_000 + " MB read" : (int) (100 * share) + "%";
    if (share > 0 && now > phaseStart) {
      status += ", " + duration((now - phaseStart) * (1 - share) / share / 1e9) + " left";
    }
    if (terminal) {
      int filled = (int) (share * BAR_WIDTH);
      String bar =
          total == 0 ? "" : "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
      err.print(ERASE_LINE + name + " " + bar + status);
      err.flush();
      barShown = true;
    } else {
      note(name + ": " + status);
    }
  }

  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(10 * seconds) / 10.0 + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
