package dev.dragoman.internal.fetch;

import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Files that can be fetched.
 *
 * @param id the name of their package
 * @param manager the package manager that carries them
 * @param wanted which paths inside the package or archive to keep; the first group of the match is
 *     the path they get in the cache
 * @param publisher where the publisher offers them, as an archive or as one file
 * @param publishedName what to call the publisher's file, if it is no archive
 */
public record Download(
    String id, Manager manager, Pattern wanted, @Nullable URI publisher, String publishedName) {
  /** A package manager. */
  public enum Manager {
    APT,
    NPM,
    NONE
  }

  public static Download debian(String name, String wanted) {
    return new Download(name, Manager.APT, Pattern.compile(wanted), null, "");
  }

  /** One file that no package carries. */
  public static Download published(String id, URI address, String name) {
    return new Download(id, Manager.NONE, Pattern.compile("(?!)"), address, name);
  }

  /** The name of their folder in the cache. */
  public String folderName() {
    return id.replace("@", "").replace('/', '-');
  }
}
