package dev.dragoman.internal.fetch;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The version and checksum of every public source, so that all machines build the same packs.
 *
 * @param suite the release of Debian that the packages belong to
 * @param snapshot a time at which Debian had them, as its snapshot service writes times
 */
public record SourceLock(String suite, String snapshot, SortedMap<String, LockedPackage> packages) {
  private static final String FORMAT = "1";
  private static final String MAGIC = "dragoman-sources";
  private static final String COLUMNS = "name\trepository\tversion\tpath\tsize\tsha256\tlicence";
  private static final Pattern HEAD =
      Pattern.compile(MAGIC + "\t(\\d+)\t([a-z-]+)\t(\\d{8}T\\d{6}Z)\\s*");
  private static final Pattern ROW =
      Pattern.compile(
          "([@\\w][\\w/.+-]*)\t(debian|npm)\t(\\S+)\t([@\\w][\\w@/.+~-]*)\t(\\d{1,12})"
              + "\t([0-9a-f]{64})\t([^\t]+)\\s*");

  /** The lock that DRAGOMAN_LOCK names, or else the one that comes with Dragoman. */
  public static SourceLock of(Map<String, String> environment) throws IOException {
    String named = environment.getOrDefault("DRAGOMAN_LOCK", "");
    try (TextFile file =
        named.isEmpty()
            ? TextFile.open(
                Path.of("sources.lock"),
                Objects.requireNonNull(SourceLock.class.getResourceAsStream("sources.lock")),
                List.of(),
                Reporter.SILENT)
            : TextFile.open(Path.of(named), List.of(), Reporter.SILENT)) {
      return read(file);
    }
  }

  private static SourceLock read(TextFile file) {
    String first;
    do {
      first = file.readLine();
    } while (first != null && first.isBlank());
    Matcher head = HEAD.matcher(Objects.requireNonNullElse(first, ""));
    if (!head.matches() || !head.group(1).equals(FORMAT)) {
      throw file.fault(
          "this is no lock file, or one in a newer format. Write one with 'dragoman pack lock'.");
    }
    SortedMap<String, LockedPackage> packages = new TreeMap<>();
    for (String line; (line = file.readLine()) != null; ) {
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        packages.put(
            row.group(1),
            new LockedPackage(
                row.group(1),
                Repository.valueOf(row.group(2).toUpperCase(Locale.ROOT)),
                row.group(3),
                row.group(4),
                Long.parseLong(row.group(5)),
                row.group(6),
                row.group(7).strip()));
      } else if (!line.isBlank() && !line.strip().equals(COLUMNS)) {
        throw file.fault("expected these, separated by tabs: " + COLUMNS.replace("\t", ", ") + ".");
      }
    }
    return new SourceLock(head.group(2), head.group(3), packages);
  }

  public void write(Writer out) throws IOException {
    out.write(String.join("\t", MAGIC, FORMAT, suite, snapshot) + "\n" + COLUMNS + "\n");
    for (LockedPackage each : packages.values()) {
      out.write(
          String.join(
                  "\t",
                  each.name(),
                  each.repository().name().toLowerCase(Locale.ROOT),
                  each.version(),
                  each.path(),
                  String.valueOf(each.size()),
                  each.sha256(),
                  Cells.oneLine(each.licence()))
              + "\n");
    }
  }

  /** The terms of a source's data. */
  public String licenceOf(String name) {
    LockedPackage locked = packages.get(name);
    return locked == null ? Licences.NOT_STATED : locked.licence();
  }
}
