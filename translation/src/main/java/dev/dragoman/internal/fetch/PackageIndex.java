package dev.dragoman.internal.fetch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks mirrors which version of a package is current, and downloads it. Thread-safe. */
final class PackageIndex {
  private final Web web;
  private final Map<String, SortedMap<String, Entry>> debianIndexes = new HashMap<>();

  /** A package as a mirror's index lists it, with a checksum by the named algorithm. */
  record Entry(String mirror, String version, String path, String algorithm, String digest) {}

  PackageIndex(Web web) {
    this.web = web;
  }

  /** The data that packs use is the same for all processors, so one index has it all. */
  synchronized SortedMap<String, Entry> debian(String mirror, String suite, Path scratch)
      throws IOException {
    String address = mirror + "dists/" + suite + "/main/binary-amd64/Packages.xz";
    SortedMap<String, Entry> entries = debianIndexes.get(address);
    if (entries == null) {
      entries = new TreeMap<>();
      try (TextFile index = TextFile.open(web.get(address, scratch), List.of(), Reporter.SILENT)) {
        Map<String, String> fields = new HashMap<>();
        for (String line; (line = index.readLine()) != null; ) {
          int colon = line.indexOf(": ");
          if (line.isEmpty()) {
            add(mirror, fields, entries);
          } else if (colon > 0 && !line.startsWith(" ")) {
            fields.put(line.substring(0, colon), line.substring(colon + 2));
          }
        }
        add(mirror, fields, entries);
      }
      debianIndexes.put(address, entries);
    }
    return entries;
  }

  private static void add(String mirror, Map<String, String> fields, Map<String, Entry> entries) {
    if (fields.containsKey("SHA256")) {
      entries.put(
          fields.getOrDefault("Package", ""),
          new Entry(
              mirror,
              fields.getOrDefault("Version", ""),
              fields.getOrDefault("Filename", ""),
              "SHA-256",
              fields.get("SHA256")));
    }
    fields.clear();
  }

  Entry current(Repository repository, String name, String mirror, String suite, Path scratch)
      throws IOException {
    Entry entry =
        repository == Repository.DEBIAN
            ? debian(mirror, suite, scratch).get(name)
            : npm(name, mirror, scratch);
    if (entry == null) {
      throw new IOException("the index of " + Web.shown(mirror) + " does not list it");
    }
    return entry;
  }

  private @Nullable Entry npm(String name, String mirror, Path scratch) throws IOException {
    JsonNode index;
    try {
      index =
          new ObjectMapper().readTree(web.get(mirror + name.replace("/", "%2f"), scratch).toFile());
    } catch (JsonProcessingException notAnIndex) {
      return null;
    }
    String version = index.path("dist-tags").path("latest").asText();
    Matcher integrity =
        Pattern.compile("sha512-([A-Za-z0-9+/]{86}==)")
            .matcher(index.path("versions").path(version).path("dist").path("integrity").asText());
    return !integrity.find()
        ? null
        : new Entry(
            mirror,
            version,
            name + "/-/" + name.substring(name.indexOf('/') + 1) + "-" + version + ".tgz",
            "SHA-512",
            HexFormat.of().formatHex(Base64.getDecoder().decode(integrity.group(1))));
  }

  /** Downloads an entry into the folder, and checks it. */
  Path download(Entry entry, Path folder) throws IOException {
    Path file = web.get(entry.mirror + entry.path, folder);
    if (!Digests.of(file, entry.algorithm).equals(entry.digest)) {
      throw new IOException(
          Web.shown(entry.mirror + entry.path)
              + " does not have the checksum that its index states");
    }
    return file;
  }
}
