package org.popsheet.workbook.data.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ ends a line. */
class MatrixMatcherTest {
  static final List<TemplateInput> MATRIX =
      List.of(MatchedSample.input("A", TemplateInput.Shape.MATRIX, TemplateInput.Kind.NUMBER, ""));

  private static String read(String text) {
    return MatchedSample.of(MATRIX, text.replace('¶', '\n')).only();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stage,young,old¶young,0,2¶old,0.5,0.8",
        "Voles, 2009¶¶,,young,old¶,young,0,2¶,old,0.5,0.8¶,Total,0.5,2.8¶Source: field notes",
        ";young;old¶young;;2¶old;0,5;80%",
        ",young,old¶old,0.5,0.8¶young,0,2",
        "young,old¶young,0,2¶old,0.5,0.8",
        "young,old¶0,2¶0.5,0.8",
        "young,old,stage¶0,2,young¶0.5,0.8,old",
        "note,stage,young,old,Total¶wet,young,0,2,2¶,old,0.5,0.8,1.3"
      })
  void readsALabelledSquare(String text) {
    assertThat(read(text))
        .isEqualTo("{A=[[\"\", \"young\", \"old\"], [\"young\", 0, 2], [\"old\", 0.5, 0.8]]}");
  }

  @Test
  void agesMayBeTheLabels() {
    assertThat(read("age,0,1¶0,0,2¶1,0.5,0"))
        .isEqualTo("{A=[[\"\", \"0\", \"1\"], [\"0\", 0, 2], [\"1\", 0.5, 0]]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1,2¶0.5,0,0¶0,0.5,0        | needs its stage's name
          0,1,2¶1,0,0¶2,0.5,0          | needs its stage's name
          ,a,b¶a,0,2                   | 2 columns of stages but 1 rows
          ,a,b¶a,0,2¶b,0,5,1           | row 3: the row has more cells than the 2 stages
          ,a,b¶a,0,2¶b,O.5,1           | row 3, column "a": "O.5" is not a number
          ,a,b¶b,0,2¶c,0.5,1           | row 2: the row's name should match its column's, "a"
          only words                   | no matrix was found
          """)
  void refusesAnythingElse(String text, String reason) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(reason);
  }

  @Test
  void takesTwoHundredStagesAndNoMore() {
    assertThat(read(square(200))).endsWith("1, 1]]}");
    assertThatThrownBy(() -> read(square(201))).hasMessageContaining("limit of a 200 × 200 matrix");
  }

  private static String square(int stages) {
    List<String> names = IntStream.range(0, stages).mapToObj(i -> "s" + i).toList();
    return ","
        + String.join(",", names)
        + names.stream()
            .map(name -> "¶" + name + ",1".repeat(stages))
            .collect(Collectors.joining());
  }
}
