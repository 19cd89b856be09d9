package dev.dragoman.internal.fetch;

import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Files that can be fetched.
 *
 * @param id the name of their package in the {@link SourceLock}, if one carries them
 * @param wanted which paths inside the package or archive to keep; the first group of the match is
 *     the path they get in the cache
 * @param publisher where the publisher offers them, as an archive or as one file
 * @param publishedName what to call the publisher's file, if it is no archive
 */
public record Download(String id, Pattern wanted, @Nullable URI publisher, String publishedName) {
  /** Files that only a package has. */
  public static Download packaged(String name, String wanted) {
    return new Download(name, Pattern.compile(wanted), null, "");
  }

  /** One file that no package carries. */
  public static Download published(String id, URI address, String name) {
    return new Download(id, Pattern.compile("(?!)"), address, name);
  }

  static String folderName(String id) {
    return id.replace("@", "").replace('/', '-');
  }
}
