package org.popsheet.workbook.io;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Converts between paths and text. Under an ASCII locale Java on Unix can neither make nor show a
 * path with accents, except by way of a URI, whose escapes stand for the name's own bytes.
 */
public final class FileNames {
  /** What Java puts for a byte that it cannot decode. */
  public static final char UNDECODED = '\uFFFD';

  private static final Path ROOT = Path.of("/");

  private FileNames() {}

  /** The path that a user typed. */
  public static Path path(String text) {
    Path path = parse(text);
    boolean lostFolder = System.getProperty("user.dir").indexOf(UNDECODED) >= 0;
    return lostFolder ? Path.of("/proc/self/cwd").resolve(path) : path;
  }

  /** The file of this name in a folder. */
  public static Path resolve(Path folder, String name) {
    return folder.resolve(parse(name));
  }

  private static Path parse(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      if (!ROOT.isAbsolute() || text.indexOf('\0') >= 0) {
        throw e;
      }
      HexFormat escapes = HexFormat.of().withPrefix("%");
      Path path = text.startsWith("/") ? ROOT : Path.of("");
      for (String name : text.split("/", -1)) {
        if (!name.isEmpty()) {
          String escaped = escapes.formatHex(name.getBytes(StandardCharsets.UTF_8));
          path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
        }
      }
      return path;
    }
  }

  /** The path for a message. */
  public static String show(Path path) {
    String text = path.toString();
    if (text.indexOf(UNDECODED) >= 0 && ROOT.isAbsolute()) {
      text = ROOT.resolve(path).toUri().getPath().substring(path.isAbsolute() ? 0 : 1);
    }
    return text.startsWith("/proc/self/cwd/") ? text.substring("/proc/self/cwd/".length()) : text;
  }

  /** The last part of the path. */
  public static String name(Path path) {
    Path name = path.getFileName();
    return name == null ? show(path) : show(name).replace("/", "");
  }

  /** The last part of the path, without its extension. */
  public static String stem(Path path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
