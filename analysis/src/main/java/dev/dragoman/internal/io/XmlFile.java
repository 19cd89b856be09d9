package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams a user's XML file. It loads nothing from outside the file, and expands no entity. */
public final class XmlFile {
  /** How deep elements may nest. Tables within tables in an office file reach about 50. */
  private static final int MAX_DEPTH = 256;

  /**
   * Characters that XML 1.0 forbids, raw or as references. Translators' tools write them anyway.
   */
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]|(?i)&#(?:x0*(?:[0-8BCEF]|1\\p{XDigit}|FFF[EF])|0*(?:[0-8]|1[124-9]|2\\d|3[01]));");

  private XmlFile() {}

  /** Reads a whole document. */
  public interface Handler {
    /** Takes the parser, and the number of empty lines that it was not shown. */
    void from(XMLStreamReader xml, int blankLines) throws IOException, XMLStreamException;
  }

  /** Reads a file in which an entity is a fault. */
  public static void read(TextFile file, Handler handler) throws IOException {
    read(file, false, handler);
  }

  /** Reads a file that declares entities of its own. Each comes as an event with its name. */
  public static void readWithEntities(TextFile file, Handler handler) throws IOException {
    read(file, true, handler);
  }

  private static void read(TextFile file, boolean entities, Handler handler) throws IOException {
    // The declaration must come first, but people leave empty lines above it.
    int blankLines = 0;
    for (; !file.peek(1).isEmpty() && file.peek(1).get(0).isBlank(); blankLines++) {
      file.readLine();
    }
    if (file.peek(1).isEmpty()) {
      throw new BadInputException(file.path() + ": the file is empty.");
    }
    try {
      handler.from(
          factory(entities)
              .createXMLStreamReader(
                  file.asReader(line -> FORBIDDEN.matcher(line).replaceAll(" "))),
          blankLines);
    } catch (XMLStreamException e) {
      long line =
          e.getLocation() == null
              ? file.lineNumber()
              : Math.min(
                  file.lineNumber(), Math.max(1, e.getLocation().getLineNumber()) + blankLines);
      throw new BadInputException(file.path(), line, reason(e));
    }
  }

  /** Reads a part of an office file, which a program wrote, and which may be one very long line. */
  public static void read(Path name, InputStream bytes, Handler handler) throws IOException {
    try {
      handler.from(factory(false).createXMLStreamReader(bytes), 0);
    } catch (XMLStreamException e) {
      throw new BadInputException(name + ": " + reason(e), e);
    }
  }

  /** Whether a text is XML. Its entities and prefixes need not be declared. */
  public static boolean isWellFormed(String text) {
    XMLInputFactory factory = factory(false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(text.strip().replaceAll("&\\w+;", "")));
      while (xml.hasNext()) {
        xml.next();
      }
      return true;
    } catch (XMLStreamException malformed) {
      return false;
    }
  }

  private static String reason(XMLStreamException fault) {
    String message = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
    return message.contains("maxElementDepth")
        ? "the XML is nested deeper than the limit of " + MAX_DEPTH + " elements."
        : "the XML is malformed: " + message;
  }

  private static XMLInputFactory factory(boolean entities) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, entities);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, !entities);
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    if (!entities) {
      // The JDK counts every &amp; against limits that are meant for declared entities.
      factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
      factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    }
    return factory;
  }
}
