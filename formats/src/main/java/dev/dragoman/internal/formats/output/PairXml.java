package dev.dragoman.internal.formats.output;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes TMX 1.4, XLIFF 1.2 and TBX 2008, the versions that every translation tool reads. */
record PairXml(XMLStreamWriter xml, LanguagePair languages, List<CorpusPair> pairs) {
  /** One of the formats. */
  interface Body {
    void write(PairXml document) throws XMLStreamException;
  }

  static void write(LanguagePair languages, List<CorpusPair> pairs, Writer out, Body body)
      throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      body.write(new PairXml(xml, languages, pairs));
      xml.writeEndDocument();
      xml.flush();
      out.write("\n");
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  void tmx() throws XMLStreamException {
    open("tmx", "version", "1.4");
    open(
            "header",
            "creationtool",
            "Dragoman",
            "creationtoolversion",
            Objects.requireNonNullElse(PairXml.class.getPackage().getImplementationVersion(), "0"),
            "segtype",
            "sentence",
            "o-tmf",
            "Dragoman",
            "adminlang",
            "en",
            "datatype",
            "plaintext",
            "srclang",
            languages.first().code())
        .endLine();
    open("body").xml.writeCharacters("\n");
    for (CorpusPair pair : pairs) {
      open("tu");
      for (Map.Entry<String, String> property : pair.properties()) {
        open("prop", "type", "x-" + property.getKey()).text(property.getValue());
      }
      open("tuv", "xml:lang", languages.first().code()).open("seg").text(pair.source()).end();
      open("tuv", "xml:lang", languages.second().code()).open("seg").text(pair.target()).end();
      endLine();
    }
  }

  void xliff() throws XMLStreamException {
    open("xliff", "version", "1.2")
        .xml
        .writeDefaultNamespace("urn:oasis:names:tc:xliff:document:1.2");
    open(
        "file",
        "original",
        "corpus",
        "datatype",
        "plaintext",
        "source-language",
        languages.first().code(),
        "target-language",
        languages.second().code());
    open("body").xml.writeCharacters("\n");
    int number = 0;
    for (CorpusPair pair : pairs) {
      open("trans-unit", "id", Integer.toString(++number));
      open("source").text(pair.source());
      open("target", "state", "translated").text(pair.target());
      notes(pair);
      endLine();
    }
  }

  void tbx() throws XMLStreamException {
    open("martif", "type", "TBX", "xml:lang", languages.first().code());
    open("martifHeader").open("fileDesc").open("sourceDesc").open("p").text("Dragoman");
    end().end().endLine();
    open("text").open("body").xml.writeCharacters("\n");
    int number = 0;
    for (CorpusPair pair : pairs) {
      open("termEntry", "id", "t" + ++number);
      notes(pair);
      term(languages.first(), pair.source());
      term(languages.second(), pair.target());
      endLine();
    }
  }

  private void term(Language language, String text) throws XMLStreamException {
    open("langSet", "xml:lang", language.code()).open("tig").open("term").text(text).end().end();
  }

  private void notes(CorpusPair pair) throws XMLStreamException {
    for (Map.Entry<String, String> property : pair.properties()) {
      open("note").text(property.getKey() + ": " + property.getValue());
    }
  }

  /** Starts an element; its attributes' names and values come in turn. */
  private PairXml open(String name, String... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
    return this;
  }

  /** Fills the open element, and ends it. */
  private PairXml text(String text) throws XMLStreamException {
    xml.writeCharacters(Cells.oneLine(text));
    return end();
  }

  private PairXml end() throws XMLStreamException {
    xml.writeEndElement();
    return this;
  }

  private void endLine() throws XMLStreamException {
    end().xml.writeCharacters("\n");
  }
}
