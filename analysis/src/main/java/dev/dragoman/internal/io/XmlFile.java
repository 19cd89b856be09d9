package dev.dragoman.internal.io;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams a user's XML file. It loads nothing from outside the file, and expands no entity. */
public final class XmlFile {
  private XmlFile() {}

  /** Reads a whole document. */
  public interface Reading {
    /** Takes the parser, and the number of empty lines that it was not shown. */
    void from(XMLStreamReader xml, int blankLines) throws IOException, XMLStreamException;
  }

  /** Reads a file in which an entity is a fault. */
  public static void read(TextFile file, Reading reading) throws IOException {
    read(file, false, reading);
  }

  /** Reads a file that declares entities of its own. Each comes as an event with its name. */
  public static void readWithEntities(TextFile file, Reading reading) throws IOException {
    read(file, true, reading);
  }

  private static void read(TextFile file, boolean entities, Reading reading) throws IOException {
    // The declaration must come first, but people leave empty lines above it.
    int blankLines = 0;
    for (; !file.peek(1).isEmpty() && file.peek(1).get(0).isBlank(); blankLines++) {
      file.readLine();
    }
    if (file.peek(1).isEmpty()) {
      throw new BadInputException(file.path() + ": the file is empty.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, entities);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, !entities);
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    if (!entities) {
      // The JDK counts every &amp; against limits that are meant for declared entities.
      factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
      factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    }
    try {
      reading.from(factory.createXMLStreamReader(file.asReader()), blankLines);
    } catch (XMLStreamException e) {
      long line =
          e.getLocation() == null
              ? file.lineNumber()
              : Math.min(
                  file.lineNumber(), Math.max(1, e.getLocation().getLineNumber()) + blankLines);
      throw new BadInputException(
          file.path(),
          line,
          "the XML is malformed: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }
}
