package org.popsheet.workbook.classroom.handout;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentAnswerTest {
  @ParameterizedTest(name = "{1} for {0}: {2}")
  @CsvSource({
    "200, 201, true",
    "200, 199, true",
    "200, 201.001, false",
    "0.3, 0.3015, true",
    "0.3, 0.2985, true",
    "-2.9, -2.9145, true",
    "2.9, -2.9, false",
    "0.0266, 0.027, true",
    "0.0266, 0.03, false",
    "0.0266, 0.026, false",
    "0.204, 0.2, true",
    "0.24, 0.2, false",
    "14.2067, 14, true",
    "1.4828, 1.5, true",
    "1.4828, 1, false",
    "1234, 1200, false",
    "1133, 1100, false",
    "0.978, 1, false",
    "0.0996, 0.1, true",
    "9.6, 10, false",
    "0.125, 0.13, true",
    "0, 0, true",
    "0, 0.001, false",
    "3E-15, 0, true",
    "3E-15, 4E-15, false"
  })
  void numbers(double right, double given, boolean earns) {
    assertThat(StudentAnswer.of(new NumberEval(given)).matches(new NumberEval(right), 0.005))
        .isEqualTo(earns);
  }

  @ParameterizedTest(name = "{1} for {0}: {2}")
  @CsvSource(
      delimiter = '|',
      value = {
        "0.15|0,15|true",
        "0.885714|88.6%|true",
        "0.885714|88,6 %|true",
        "0.885714|89%|true",
        "0.885714|88.6|false",
        "0.0266|3%|false",
        "2350|2.350|true",
        "2.35|2,350|true",
        "0.204|0,20|true",
        "0.204|0,2|false",
        "0.0266|0,0270|false",
        "1150000|1.150.000|true",
        "-0.25|−0,25|true",
        "0.718|≈ 0.72|true",
        "2.9|lots|false",
        "2.01459|2,015 anos|true",
        "0.6|r = 0.6|true",
        "2.9|R0 = 2,9 por fêmea|true",
        "2|2 or 3|false",
        "0|''|false"
      })
  void typedText(double right, String given, boolean earns) {
    assertThat(StudentAnswer.of(new StringEval(given)).matches(new NumberEval(right), 0.005))
        .isEqualTo(earns);
  }

  @ParameterizedTest
  @CsvSource({"estável, ' Estavel ', true", "grows, falls, false", "+, -, false"})
  void words(String right, String given, boolean earns) {
    assertThat(StudentAnswer.of(new StringEval(given)).matches(new StringEval(right), 0.005))
        .isEqualTo(earns);
  }
}
