package org.popsheet.workbook.classroom.grade;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.classroom.grade.marking.SheetLabels;
import org.popsheet.workbook.template.Template;

class SheetLabelsTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void aSuperscriptIsWrittenWithACaret(Language language) {
    SheetLabels labels =
        new SheetLabels(Template.open(Worksheets.bytes("life-table", language), "life-table"));
    assertThat(labels.questions().get("lambda")).endsWith("λ = e^r");
  }
}
