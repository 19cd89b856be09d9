package dev.dragoman.internal.formats.collections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SitePagesTest {
  private static final String ENGLISH =
      "The ship leaves the harbour in the morning, and the passengers are asked to be on board an"
          + " hour before it sails. ";
  private static final String GERMAN =
      "Das Schiff verlässt den Hafen am Morgen, und die Fahrgäste werden gebeten, eine Stunde vor"
          + " der Abfahrt an Bord zu sein. ";
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private void write(String name, String html) throws IOException {
    AtomicFile.write(folder.resolve(name), out -> out.write(html.getBytes(UTF_8)));
  }

  @Test
  void pagesTakeTheirLanguageFromAttributesAndFoldersAndLoseTheirMenus() throws IOException {
    for (int i = 0; i < 6; i++) {
      write(
          "de/" + i + ".html",
          "<link rel=canonical href=https://site.test/"
              + i
              + "><p>Startseite<p>"
              + (i == 0 ? ENGLISH : GERMAN)
              + i);
      write("hr/" + i + ".html", "<p>" + ENGLISH + i);
    }
    write("other.html", "<a lang=fr>Français</a><div xml:lang=de-DE>" + GERMAN + "</div>");
    Map<String, JsonNode> pages = new HashMap<>();
    SitePages.read(
        new DocumentFiles(null, warnings::add),
        folder,
        page -> pages.put(page.id().replaceFirst(".*?/", ""), page.fields()),
        warnings::add);
    assertThat(pages.get("de/0.html").path("lang").asText()).isEqualTo("de");
    assertThat(pages.get("other.html").path("lang").asText()).isEqualTo("de");
    assertThat(pages.get("hr/1.html").has("lang")).isFalse();
    assertThat(pages.get("de/1.html").path("text").asText()).isEqualTo(GERMAN + 1);
    assertThat(pages.get("de/1.html").path("url").asText()).isEqualTo("https://site.test/1");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("1 of the pages filed as German read mostly as English", "de/0.html");
  }
}
