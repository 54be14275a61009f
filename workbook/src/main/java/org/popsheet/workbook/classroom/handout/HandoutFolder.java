package org.popsheet.workbook.classroom.handout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popsheet.workbook.io.Refusal;

/**
 * The layout of a handout: the students' workbooks in "students", and all that the teacher keeps in
 * "key".
 */
public record HandoutFolder(Path root) {
  /** A new seed has at most nine digits, so that it is easy to write down. */
  private static final int NEW_SEED_BOUND = 1_000_000_000;

  public Path students() {
    return root.resolve("students");
  }

  public Path key() {
    return root.resolve("key");
  }

  public Path keyFile() {
    return key().resolve(HandoutKey.FILE);
  }

  public Path answersFile() {
    return key().resolve("answers.csv");
  }

  /** The students' workbooks, named for a learning platform. */
  public Path studentsZip() {
    return root.resolve("students.zip");
  }

  /** The key that is there, if it can be read and was drawn with this seed. */
  Optional<HandoutKey> keyWithSeed(long seed) {
    try {
      return Optional.of(HandoutKey.read(key())).filter(key -> key.seed() == seed);
    } catch (Refusal noUsableKey) {
      return Optional.empty();
    }
  }

  /** The key's files and each student's, in the handout that has this key. */
  public List<Path> files(HandoutKey key) {
    List<Path> files = new ArrayList<>(List.of(keyFile(), answersFile()));
    for (HandoutKey.Student student : key.students()) {
      files.add(student.workbookIn(students()));
      files.add(student.workbookIn(key()));
    }
    return files;
  }

  /**
   * The seed of the key that is there, so that sheets already handed out stay good; or a new one.
   */
  public long existingOrNewSeed() {
    return Files.exists(keyFile())
        ? HandoutKey.read(key()).seed()
        : new SecureRandom().nextInt(NEW_SEED_BOUND);
  }
}
