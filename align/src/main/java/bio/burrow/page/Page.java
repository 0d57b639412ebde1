package bio.burrow.page;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A report as one page that needs no network. It gets users' text only as JSON, which its script
 * puts in text nodes.
 */
public final class Page {
  private Page() {}

  /**
   * Joins the .html and the .css of a name, and some scripts, that lie beside a class.
   *
   * @param headline HTML, so never a user's text
   */
  public static void write(
      Class<?> beside,
      String name,
      List<String> scripts,
      String headline,
      Object data,
      OutputStream out)
      throws IOException {
    StringBuilder script = new StringBuilder(resource(Page.class, "page.js"));
    for (String file : scripts) {
      script.append(resource(beside, file));
    }
    // Gson escapes what could end a script, and the data goes in last, so that none is taken for a
    // placeholder.
    String page =
        resource(beside, name + ".html")
            .replace("{{headline}}", headline)
            .replace(
                "{{style}}", resource(Page.class, "page.css") + resource(beside, name + ".css"))
            .replace("{{script}}", script)
            .replace("{{data}}", new Gson().toJson(data));
    out.write(page.getBytes(StandardCharsets.UTF_8));
  }

  private static String resource(Class<?> beside, String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
