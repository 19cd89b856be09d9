package dev.dragoman.internal.store;

import dev.dragoman.internal.io.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * One thing that a build was asked to add, so that it can be asked again.
 *
 * @param option the flag of {@code pack build} that names it, without its dashes
 * @param name a language or a corpus, where the option takes one; otherwise empty
 * @param files the absolute paths of its files
 * @param digest the SHA-256 of each file, joined by spaces; empty for what is no plain file
 */
public record Ingredient(
    String option, String name, List<String> files, String digest, double weight) {
  public static final String PUBLIC = "public";

  /** A lesson, whose digest is that of its text. */
  public static final String LESSON = "learned";

  /** The quick part of the public sources, which has no flag. */
  public static final String PUBLIC_DICTIONARIES = "public-dictionaries";

  /** Describes files as they are now. */
  public static Ingredient of(String option, String name, double weight, List<Path> files) {
    return new Ingredient(
        option,
        name,
        files.stream().map(file -> file.toAbsolutePath().normalize().toString()).toList(),
        files.stream().map(Ingredient::digestOf).collect(Collectors.joining(" ")),
        weight);
  }

  private static String digestOf(Path file) {
    try {
      // A pipe can be read only once.
      return Files.isRegularFile(file) ? Digests.sha256(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<Path> paths() {
    return files.stream().map(Path::of).toList();
  }

  void write(DataOutput out) throws IOException {
    out.writeString(option);
    out.writeString(name);
    out.writeVInt(files.size());
    for (String file : files) {
      out.writeString(file);
    }
    out.writeString(digest);
    out.writeLong(Double.doubleToLongBits(weight));
  }

  static Ingredient read(DataInput in) throws IOException {
    String option = in.readString();
    String name = in.readString();
    List<String> files = new ArrayList<>();
    for (int i = in.readVInt(); i > 0; i--) {
      files.add(in.readString());
    }
    return new Ingredient(
        option, name, files, in.readString(), Double.longBitsToDouble(in.readLong()));
  }
}
