package org.popsheet.workbook.spreadsheet.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class XmlReaderTest {
  private static final String PREFIXED =
      "<x:a r:id=\"1\" xmlns:x=\"u\" xmlns:r=\"v\"><x:t xml:space=\"preserve\"> é&amp;</x:t></x:a>";

  @Test
  void aDocumentIsWrittenBackAsItWasReadInAnyEncoding() {
    for (byte[] bytes :
        List.of(
            PREFIXED.getBytes(UTF_8),
            PREFIXED.getBytes(UTF_16),
            ("\uFEFF" + PREFIXED).getBytes(UTF_8),
            ("<?xml version='1.1'?>" + PREFIXED).getBytes(UTF_8),
            ("<?xml version='1.0' encoding='ISO-8859-1'?>" + PREFIXED).getBytes(ISO_8859_1))) {
      assertThat(XmlWriter.write(new StringBuilder(), XmlReader.read(bytes))).hasToString(PREFIXED);
    }
  }

  @Test
  void whatCannotBeKeptWholeIsAFault() {
    String tooDeep = "<a>".repeat(201) + "</a>".repeat(201);
    for (String xml : List.of("", "<!DOCTYPE a><a/>", "<a>&e;</a>", "<a>é</a>", "<a/>x", tooDeep)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> XmlReader.read(xml.getBytes(ISO_8859_1)));
    }
  }
}
