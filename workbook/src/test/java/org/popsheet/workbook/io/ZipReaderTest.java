package org.popsheet.workbook.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipReaderTest {
  /** Where these fields lie in an entry's record in the zip's directory. */
  private static final int CHECKSUM = 16;

  private static final int SIZE = 24;

  /** A zip in which each file holds its own name. Names are not in UTF-8, as from old Windows. */
  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(name.getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }

  private static ZipReader withFirstEntryDeclaring(int field, int value) throws IOException {
    byte[] zip = zip("first", "second");
    int record = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(record + field, value);
    return ZipReader.open(zip);
  }

  @Test
  void listsFilesInOrderWithoutFolders() throws IOException {
    try (ZipReader zip = ZipReader.open(zip("z.txt", "class/", "class\\ana.xlsx"))) {
      assertThat(zip.entries().stream().map(ZipReader.Entry::name))
          .containsExactly("z.txt", "class/ana.xlsx");
      assertThat(zip.entries().get(0).bytes()).asString(ISO_8859_1).isEqualTo("z.txt");
      assertThat(zip.isTooLarge()).isFalse();
    }
  }

  @Test
  void readsAnEntryWhoseNameIsNotUtf8() throws IOException {
    try (ZipReader zip = ZipReader.open(zip("João"))) {
      assertThat(zip.entries().get(0).bytes()).asString(ISO_8859_1).isEqualTo("João");
    }
  }

  @Test
  void anEntryOverTheLimitIsRefusedAndTheOthersAreRead() throws IOException {
    try (ZipReader zip = withFirstEntryDeclaring(SIZE, (int) Limits.FILE_BYTES + 1)) {
      assertThat(zip.isTooLarge()).isTrue();
      assertThatThrownBy(zip.entries().get(0)::bytes).hasMessageContainingAll("first", "200 MB");
      assertThat(zip.entries().get(1).bytes()).asString(ISO_8859_1).isEqualTo("second");
    }
  }

  @Test
  void anEntryIsHeldToItsDeclaredSizeAndChecksum() throws IOException {
    for (int field : new int[] {SIZE, CHECKSUM}) {
      try (ZipReader zip = withFirstEntryDeclaring(field, 2)) {
        assertThatThrownBy(zip.entries().get(0)::bytes).isInstanceOf(ZipException.class);
      }
    }
  }

  @Test
  void aFileThatIsNoZipIsToldFromAMissingOne(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text.zip"), "words");

    assertThatThrownBy(() -> ZipReader.open(text)).isInstanceOf(ZipException.class);
    assertThatThrownBy(() -> ZipReader.open(folder.resolve("absent.zip")))
        .isInstanceOf(NoSuchFileException.class);
  }
}
