package org.popsheet.workbook.classroom.grade.submission;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.ZipReader;

/**
 * The files at some paths, in their folders, and in zips such as Moodle's and Canvas's downloads.
 * Nothing is unpacked to disk, so the zips stay open until this is closed.
 */
public final class HandedInFiles implements AutoCloseable {
  static final Texts TEXTS = Texts.of(HandedInFiles.class, "submission");

  /** Learning platforms give each student a folder. */
  private static final int MAX_FOLDER_DEPTH = 3;

  /** Several files from each student of the longest roster. */
  private static final int MAX_ZIP_ENTRIES = 50_000;

  /** A zip that has one of these is itself a workbook, whatever it is called. */
  private static final Set<String> WORKBOOK_PARTS = Set.of("[Content_Types].xml", "mimetype");

  /** Hidden files, spreadsheets' lock files, and what macOS and Windows add to a zip. */
  private static final Pattern CLUTTER = Pattern.compile("\\.[^.].*|~\\$.*|__MACOSX|Thumbs\\.db");

  private final Map<Path, OnDisk> onDisk = new LinkedHashMap<>();
  private final List<ZipReader> zips = new ArrayList<>();
  private final List<HandedInFile> files = new ArrayList<>();

  /** A file, and its path below the folder that was named. */
  private record OnDisk(Path file, List<String> path) {}

  /** Finds the files, each once however often it is named. */
  public HandedInFiles(List<Path> paths) {
    paths.forEach(path -> collect(path, List.of()));
    int shared = sharedFolders();
    try {
      onDisk.forEach(
          (absolute, found) -> {
            List<String> parts = parts(absolute);
            int end = parts.size() - 1;
            add(found, parts.subList(Math.max(0, Math.min(shared, end)), Math.max(0, end)));
          });
    } catch (Refusal refusal) {
      close();
      throw refusal;
    }
  }

  public List<HandedInFile> files() {
    return files;
  }

  /** The files on disk that are read, and so must not be replaced. */
  public Collection<Path> sources() {
    return onDisk.keySet();
  }

  /** A link in a folder of submissions could point anywhere, so it is passed over. */
  private void collect(Path path, List<String> below) {
    if (Files.isDirectory(path) && below.size() < MAX_FOLDER_DEPTH) {
      InputFiles.list(path).stream()
          .filter(inner -> !Files.isSymbolicLink(inner))
          .forEach(inner -> collect(inner, joined(below, List.of(FileNames.name(inner)))));
    } else {
      onDisk.putIfAbsent(
          path.toAbsolutePath().normalize(),
          new OnDisk(path, below.isEmpty() ? List.of(FileNames.name(path)) : below));
    }
  }

  /**
   * How many folders from the root say nothing of who sent a file: those above the folder that was
   * named, and that one too if everybody's files are in it.
   */
  private int sharedFolders() {
    List<List<String>> paths = onDisk.keySet().stream().map(HandedInFiles::parts).toList();
    int shared =
        onDisk.entrySet().stream()
            .mapToInt(file -> file.getKey().getNameCount() - file.getValue().path().size())
            .min()
            .orElse(0);
    for (List<String> path : paths) {
      while (shared > 0 && !path.subList(0, shared).equals(paths.get(0).subList(0, shared))) {
        shared--;
      }
    }
    boolean isOneWorkbook = paths.size() == 1 && !isZip(String.join("/", paths.get(0)));
    return isOneWorkbook ? shared - 1 : shared;
  }

  private static List<String> parts(Path path) {
    return IntStream.range(0, path.getNameCount())
        .mapToObj(i -> FileNames.name(path.getName(i)))
        .toList();
  }

  static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  private void add(OnDisk found, List<String> folders) {
    String shown = FileNames.show(found.file());
    List<ZipReader.Entry> entries = isZip(shown) ? entriesOf(found.file()) : List.of();
    if (entries.size() > MAX_ZIP_ENTRIES) {
      throw Refusal.of(TEXTS, "zip.many", shown, MAX_ZIP_ENTRIES);
    } else if (entries.isEmpty()
        || entries.stream().anyMatch(entry -> WORKBOOK_PARTS.contains(entry.name()))) {
      files.add(
          new HandedInFile(
              shown, folders, found.path(), false, () -> InputFiles.bytes(found.file())));
      return;
    }
    for (ZipReader.Entry entry : entries) {
      List<String> path =
          Stream.of(entry.name().split("/"))
              .filter(part -> !part.matches("\\.*|\\p{Alpha}:"))
              .toList();
      if (!path.isEmpty() && path.stream().noneMatch(CLUTTER.asMatchPredicate())) {
        String place = shown + "/" + String.join("/", path);
        List<String> inside = joined(folders, path.subList(0, path.size() - 1));
        files.add(new HandedInFile(place, inside, path, true, () -> bytes(entry, place)));
      }
    }
  }

  private List<ZipReader.Entry> entriesOf(Path file) {
    try {
      ZipReader zip = ZipReader.open(file);
      zips.add(zip);
      return zip.entries();
    } catch (IOException unreadable) {
      return List.of(); // Reading it as a single file then says what is wrong.
    }
  }

  /** What does not start as a workbook is not unpacked further, however much it claims to hold. */
  private static byte[] bytes(ZipReader.Entry entry, String place) {
    try (InputStream in = entry.stream()) {
      byte[] start = in.readNBytes(FileKind.SIGNATURE_BYTES);
      return FileKind.of(start, place).isWorkbook() ? entry.bytes() : start;
    } catch (Refusal tooLarge) {
      throw Refusal.of(TEXTS, "oversized", place, Limits.FILE_MEGABYTES);
    } catch (IOException e) {
      throw Refusal.of(TEXTS, "damaged", place);
    }
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Override
  public void close() {
    zips.forEach(IOUtils::closeQuietly);
  }
}
