package org.popsheet.system.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the public Java API: types, supertypes, members and the engine module's exports. */
final class JavaApiListing {
  private static final Pattern NOT_API =
      Pattern.compile(
          "/org/popsheet/(internal|poi/internal|templates|workbook|calc|system)/|test-classes|-tests\\.jar");
  private static final Pattern MODULE_STATEMENT =
      Pattern.compile("^\\s*((?:module|exports) [\\w.]+)\\s*[;{]", Pattern.MULTILINE);

  private JavaApiListing() {}

  static List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    MODULE_STATEMENT
        .matcher(Files.readString(Path.of("../engine/src/main/java/module-info.java")))
        .results()
        .forEach(statement -> lines.add(statement.group(1)));
    new ClassFileImporter()
            .withImportOption(place -> !NOT_API.matcher(place.asURI().toString()).find())
            .importPackages("org.popsheet")
            .stream()
            .map(JavaClass::reflect)
            .filter(JavaApiListing::isPublic)
            .flatMap(type -> describe(type).stream().map(line -> type.getName() + ": " + line))
            .sorted()
            .distinct()
            .forEach(lines::add);
    return lines;
  }

  static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    // Java versions differ on the modifiers of an enum whose constants have bodies.
    lines.add(
        type.isEnum()
            ? "enum"
            : type.toGenericString()
                .replaceAll("(non-)?sealed ", "")
                .replace(" " + type.getName(), ""));
    supertypes(type).forEach(supertype -> lines.add("is a " + supertype.getTypeName()));
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        lines.add("constant " + i + " is " + ((Enum<?>) constants[i]).name());
      }
    } else if (type.isRecord()) {
      lines.add(
          "components "
              + Stream.of(type.getRecordComponents())
                  .map(part -> part.getGenericType().getTypeName() + " " + part.getName())
                  .toList());
    } else if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses())
          .forEach(sub -> lines.add("permits " + sub.getName()));
    } else if (type.isInterface()) {
      // In one line, because a new abstract method breaks those who implement the interface.
      lines.add(
          "implementers supply "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(JavaApiListing::signature)
                  .sorted()
                  .toList());
    }
    Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getMethods(),
            type.getDeclaredMethods(),
            type.getFields(),
            type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(JavaApiListing::isApi)
        .forEach(member -> lines.add(signature(member)));
    return lines;
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return Stream.concat(
        Stream.of(type.getGenericInterfaces()),
        parent == null || parent == Object.class
            ? Stream.empty()
            : Stream.concat(Stream.of(type.getGenericSuperclass()), supertypes(parent)));
  }

  private static boolean isApi(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic()
        && member.getDeclaringClass().getName().startsWith("org.popsheet.")
        && !(member instanceof Method method && isOnEveryObject(method));
  }

  private static boolean isOnEveryObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            common ->
                common.getName().equals(method.getName())
                    && List.of(common.getParameterTypes())
                        .equals(List.of(method.getParameterTypes())));
  }

  /** Without the declaring class, so that a member may move to a supertype. */
  private static String signature(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    return text.replace(
            member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
        .replace("synchronized ", "");
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }
}
