package org.popsheet.workbook.data.read;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.ZipReader;

/**
 * One file's rows, packed into pages of bytes. Full pages move out of the heap into temporary
 * files, so that a file of any allowed size can be read, and refused by name, in a small heap. Once
 * filled, it may be read from many threads.
 */
final class RowStore {
  /** Small beside any heap, yet large enough that few temporary files are needed. */
  private static final int PAGE_BYTES = 8 << 20;

  /** Past this a page takes no new row, so that the last one seldom makes it grow. */
  private static final int FULL_PAGE_BYTES = PAGE_BYTES - PAGE_BYTES / 8;

  /** A row never spans pages, so this bounds the heap that one huge row can take. */
  private static final long MAX_PAGE_BYTES = 8L * PAGE_BYTES;

  /** Shared strings and repeated cells let a small file stand for any amount of data. */
  private static final long MAX_BYTES = 4 * Limits.FILE_BYTES;

  private static final byte TEXT = 0;
  private static final byte NUMBER = 1;
  private static final byte DATE = 2;
  private static final byte ERROR = 3;
  private static final byte UNCOMPUTED = 4;
  private static final byte TIME = 5;

  private final String file;
  private final List<ByteBuffer> fullPages = new ArrayList<>();
  private ByteBuffer page = ByteBuffer.allocate(1024);
  private long stored;

  RowStore(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  /** Stores a row, and returns its address. */
  long add(int number, int width, List<Integer> columns, List<DataCell> cells) {
    if (page.position() > FULL_PAGE_BYTES) {
      stored += page.position();
      fullPages.add(offHeap(page.flip()));
      page = ByteBuffer.allocate(PAGE_BYTES);
    }
    long address = ((long) fullPages.size() << 32) | page.position();
    putCount(number);
    putCount(width);
    putCount(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      putCount(columns.get(i));
      put(cells.get(i));
    }
    return address;
  }

  DataRow get(long address) {
    ByteBuffer in = at(address);
    int number = count(in);
    int width = count(in);
    int[] columns = new int[count(in)];
    DataCell[] cells = new DataCell[columns.length];
    for (int i = 0; i < cells.length; i++) {
      columns[i] = count(in);
      cells[i] = cell(in);
    }
    return new DataRow(number, width, columns, cells);
  }

  /** The addresses of a row's cells in these columns, which rise; -1 for a blank. */
  long[] cellAddresses(long address, int[] columns) {
    long[] addresses = new long[columns.length];
    Arrays.fill(addresses, -1);
    ByteBuffer in = at(address);
    int start = in.position();
    count(in);
    count(in);
    for (int left = count(in); left > 0; left--) {
      int index = Arrays.binarySearch(columns, count(in));
      if (index >= 0) {
        addresses[index] = address + in.position() - start;
      }
      cell(in);
    }
    return addresses;
  }

  DataCell cellAt(long address) {
    return address < 0 ? new DataCell.Blank() : cell(at(address));
  }

  private ByteBuffer at(long address) {
    int index = (int) (address >> 32);
    ByteBuffer in = (index < fullPages.size() ? fullPages.get(index) : page).duplicate();
    return in.position((int) address);
  }

  private static DataCell cell(ByteBuffer in) {
    return switch (in.get()) {
      case TEXT -> new DataCell.Text(text(in));
      case NUMBER -> new DataCell.Num(in.getDouble());
      case DATE -> new DataCell.Date(in.getDouble());
      case TIME -> new DataCell.Date(in.getDouble(), true);
      case ERROR -> new DataCell.ErrorValue(text(in));
      default -> new DataCell.Uncomputed();
    };
  }

  private void put(DataCell cell) {
    if (cell instanceof DataCell.Num number) {
      pageWithRoomFor(9).put(NUMBER).putDouble(number.value());
    } else if (cell instanceof DataCell.Date date) {
      pageWithRoomFor(9).put(date.timeOnly() ? TIME : DATE).putDouble(date.serial());
    } else if (cell instanceof DataCell.Uncomputed) {
      pageWithRoomFor(1).put(UNCOMPUTED);
    } else {
      byte[] text = cell.shown().getBytes(StandardCharsets.UTF_8);
      pageWithRoomFor(1).put(cell instanceof DataCell.ErrorValue ? ERROR : TEXT);
      putCount(text.length);
      pageWithRoomFor(text.length).put(text);
    }
  }

  /** Seven bits to a byte, the lowest first. */
  private void putCount(int count) {
    ByteBuffer out = pageWithRoomFor(5);
    int rest = count;
    for (; rest >= 0x80; rest >>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }

  private static int count(ByteBuffer in) {
    int count = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      count |= (next & 0x7F) << shift;
      if (next >= 0) {
        return count;
      }
    }
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[count(in)];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private ByteBuffer pageWithRoomFor(int bytes) {
    long needed = (long) page.position() + bytes;
    if (stored + needed > MAX_BYTES || needed > MAX_PAGE_BYTES) {
      throw ZipReader.tooLarge(file);
    }
    if (page.remaining() < bytes) {
      page = ByteBuffer.allocate((int) Math.max(needed, 2L * page.capacity())).put(page.flip());
    }
    return page;
  }

  private static ByteBuffer offHeap(ByteBuffer full) {
    try (FileChannel spill =
        FileChannel.open(Files.createTempFile("popsheet", null), READ, WRITE, DELETE_ON_CLOSE)) {
      while (full.hasRemaining()) {
        spill.write(full);
      }
      return spill.map(FileChannel.MapMode.READ_ONLY, 0, full.limit());
    } catch (IOException noTemporaryFolder) {
      return full;
    }
  }
}
