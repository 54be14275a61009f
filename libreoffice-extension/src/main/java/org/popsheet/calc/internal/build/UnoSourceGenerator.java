package org.popsheet.calc.internal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.calc.internal.AddIn;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/**
 * Writes the UNO interface, in Java and in IDL, and the class that implements it. Every argument
 * and result is {@code any}: given an argument declared {@code double}, Calc would pass one element
 * of a range and silently drop the rest.
 */
public final class UnoSourceGenerator {
  static final String PACKAGE = AddIn.class.getPackageName();

  private static final String INTERFACE =
      """
      package %s;

      public interface XFunctions extends com.sun.star.uno.XInterface {
      %s
        com.sun.star.lib.uno.typeinfo.TypeInfo[] UNOTYPEINFO = {
      %s  };
      }
      """;

  private static final String IMPLEMENTATION =
      """
      package %s;

      import org.popsheet.internal.spreadsheet.declaration.Declaration;

      public final class Functions extends AddIn implements XFunctions {
        public Functions(com.sun.star.uno.XComponentContext context) {
          super(context);
        }
      %s}
      """;

  /** A function is looked up on its first call, so that one formula does not wait for them all. */
  private static final String METHOD =
      """

        private volatile Declaration ${name};

        @Override
        public Object ${name}(${parameters}) {
          if (${name} == null) {
            ${name} = declared("${name}");
          }
          return call(${name}, new Object[] {${arguments}});
        }
      """;

  private static final String IDL =
      """
      module org { module popsheet { module calc { module internal {
        interface XFunctions {
      %s  };
      }; }; }; };
      """;

  private UnoSourceGenerator() {}

  /** Writes the Java sources under the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], PACKAGE.split("\\.", -1)));
    String declarations =
        forEachFunction(f -> "  Object " + f.name() + "(" + parameterList(f, "Object ") + ");\n");
    String positions =
        forEachFunction(
            f ->
                "    new com.sun.star.lib.uno.typeinfo.MethodTypeInfo(\"%s\", %s, 0),\n"
                    .formatted(f.name(), String.valueOf(FunctionRegistry.all().indexOf(f))));
    String methods = forEachFunction(UnoSourceGenerator::method);
    write(folder.resolve("XFunctions.java"), INTERFACE.formatted(PACKAGE, declarations, positions));
    write(folder.resolve("Functions.java"), IMPLEMENTATION.formatted(PACKAGE, methods));
  }

  /** The interface for LibreOffice, which reads IDL source, so that no SDK is needed. */
  static String idl() {
    return IDL.formatted(
        forEachFunction(f -> "    any " + f.name() + "(" + parameterList(f, "[in] any ") + ");\n"));
  }

  /** The name by which Calc matches an argument to its help. */
  static String parameter(int index) {
    return "a" + index;
  }

  private static String method(Declaration function) {
    return METHOD
        .replace("${name}", function.name())
        .replace("${parameters}", parameterList(function, "Object "))
        .replace("${arguments}", parameterList(function, ""));
  }

  private static String parameterList(Declaration function, String type) {
    return IntStream.range(0, function.parameters().size())
        .mapToObj(i -> type + parameter(i))
        .collect(Collectors.joining(", "));
  }

  private static String forEachFunction(Function<Declaration, String> text) {
    return FunctionRegistry.all().stream().map(text).collect(Collectors.joining());
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }
}
