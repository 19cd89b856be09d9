package dev.dragoman.tests;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the classes, methods and fields that a jar uses and some other jars lack. */
final class Linkage {
  /** The first is loaded only where Solr has it; the plugin never runs the others. */
  static final String NEVER_RUN = ".*(RequestLimits\\$Limits|ICUTokenizerFactory|SkosReader).*";

  private final ClassLoader loader;
  private final Set<String> missing = new TreeSet<>();

  private Linkage(ClassLoader loader) {
    this.loader = loader;
  }

  /** Each is the using class, and what it lacks. */
  static Set<String> missing(Path jar, Path... foldersOfJars) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(jar.toUri().toURL()));
    for (Path folder : foldersOfJars) {
      for (File other : folder.toFile().listFiles()) {
        urls.add(other.toURI().toURL());
      }
    }
    try (URLClassLoader loader =
            new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        ZipFile classes = new ZipFile(jar.toFile())) {
      Linkage linkage = new Linkage(loader);
      for (ZipEntry entry : Collections.list(classes.entries())) {
        if (entry.getName().matches("dev/dragoman/(?!shaded/(?!luceneicu)).*\\.class")) {
          linkage.check(
              entry.getName(),
              new DataInputStream(new BufferedInputStream(classes.getInputStream(entry))));
        }
      }
      return linkage.missing;
    }
  }

  /** Reads the constant pool, as chapter 4.4 of the JVM's specification lays it out. */
  private void check(String user, DataInputStream in) throws IOException {
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    String[] texts = new String[count];
    int[][] links = new int[count][];
    List<int[]> members = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 5, 6 -> {
          in.skipNBytes(8);
          i++;
        }
        case 7, 8, 16, 19, 20 -> links[i] = new int[] {in.readUnsignedShort()};
        case 15 -> in.skipNBytes(3);
        default -> links[i] = new int[] {in.readUnsignedShort(), in.readUnsignedShort()};
      }
      if (tag >= 9 && tag <= 11) {
        members.add(links[i]);
      }
    }
    for (int[] member : members) {
      String owner = texts[links[member[0]][0]].replace('/', '.');
      String signature = texts[links[member[1]][0]] + texts[links[member[1]][1]];
      if (!owner.matches("(javax?\\.|\\[|dev\\.dragoman\\.shaded\\.(icu|opennlp|fastutil)).*")
          && !has(owner, signature)) {
        missing.add(user + " lacks " + owner + "." + signature);
      }
    }
  }

  private boolean has(String owner, String signature) {
    try {
      return has(Class.forName(owner, false, loader), signature);
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private static boolean has(Class<?> type, String signature) {
    return type != null
        && (Stream.of(type.getDeclaredMethods())
                .anyMatch(
                    method ->
                        signature.equals(
                            method.getName()
                                + descriptor(method.getReturnType(), method.getParameterTypes())))
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(
                    made ->
                        signature.equals(
                            "<init>" + descriptor(void.class, made.getParameterTypes())))
            || Stream.of(type.getDeclaredFields())
                .anyMatch(
                    field -> signature.equals(field.getName() + field.getType().descriptorString()))
            || has(type.isInterface() ? Object.class : type.getSuperclass(), signature)
            || Stream.of(type.getInterfaces()).anyMatch(each -> has(each, signature)));
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }
}
