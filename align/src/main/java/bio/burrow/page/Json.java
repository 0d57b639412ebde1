package bio.burrow.page;

import com.google.gson.Gson;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes JSON for people to read too. */
public final class Json {
  private Json() {}

  public static void write(Object value, OutputStream out) throws IOException {
    Gson gson = new Gson().newBuilder().setPrettyPrinting().create();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    gson.getAdapter(Object.class).write(gson.newJsonWriter(text), value);
    text.append('\n').flush();
  }

  /** To four decimals, and 0 of nothing. */
  public static double percent(long part, long whole) {
    return Math.round(1e6 * part / Math.max(1, whole)) / 1e4;
  }
}
