package org.popsheet.templates.layout;

import java.util.Map;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;

/**
 * The values that an input accepts, such as numbers above 0. Each gives the cell's data validation,
 * and a formula that finds an invalid value.
 */
public enum InputDomain {
  NUMBER("number", "TRUE"),
  WHOLE("whole", "${cell}=INT(${cell})"),
  POSITIVE("positive", "${cell}>0"),
  NOT_NEGATIVE("notNegative", "${cell}>=0"),
  LABEL("label", ""),
  /** A word from the text {@code choices}. Other spellings only warn, and are left to a check. */
  CHOICE("choice", "");

  private final String textKey;
  private final String validCondition;

  InputDomain(String name, String validCondition) {
    this.textKey = "domain." + name;
    this.validCondition = validCondition;
  }

  String textKey() {
    return textKey;
  }

  /** A condition that finds what validation cannot stop: a pasted value or an emptied cell. */
  String invalidCondition(String cell, boolean mayBeEmpty) {
    String notNumber = mayBeEmpty ? "${cell}<>\"\"" : "TRUE";
    String invalid =
        validCondition.isEmpty()
            ? (mayBeEmpty ? "FALSE" : "${cell}=\"\"")
            : "IF(ISNUMBER(${cell}),NOT(" + validCondition + ")," + notNumber + ")";
    return Placeholders.fill(invalid, Map.of("cell", cell));
  }

  void validate(Sheet sheet, CellArea area, WorksheetTexts texts) {
    if (this == LABEL) {
      return;
    }
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList cells = new CellRangeAddressList();
    cells.addCellRangeAddress(area.range());
    DataValidation validation = helper.createValidation(constraint(helper, texts), cells);
    validation.setErrorStyle(
        this == CHOICE ? DataValidation.ErrorStyle.WARNING : DataValidation.ErrorStyle.STOP);
    validation.createErrorBox("PopSheet", texts.get(textKey));
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  private DataValidationConstraint constraint(DataValidationHelper helper, WorksheetTexts texts) {
    return switch (this) {
      case NUMBER -> helper.createDecimalConstraint(OperatorType.BETWEEN, "-1E+300", "1E+300");
      case WHOLE -> helper.createIntegerConstraint(OperatorType.BETWEEN, "-1E+9", "1E+9");
      case POSITIVE -> helper.createDecimalConstraint(OperatorType.GREATER_THAN, "0", null);
      case NOT_NEGATIVE -> helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "0", null);
      case LABEL, CHOICE ->
          helper.createExplicitListConstraint(texts.parts("choices").toArray(String[]::new));
    };
  }
}
