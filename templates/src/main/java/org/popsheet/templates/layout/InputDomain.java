package org.popsheet.templates.layout;

import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;

/** What an input accepts. */
public enum InputDomain {
  NUMBER("number", "TRUE"),
  WHOLE("whole", "@=INT(@)"),
  POSITIVE("positive", "@>0"),
  NOT_NEGATIVE("notNegative", "@>=0"),
  LABEL("label", ""),
  /** A word from the text {@code choices}. Other spellings only warn, and are left to a check. */
  CHOICE("choice", "");

  private final String textKey;
  private final String test;

  InputDomain(String name, String test) {
    this.textKey = "domain." + name;
    this.test = test;
  }

  String textKey() {
    return textKey;
  }

  /** A condition that finds what validation cannot stop: a pasted value or an emptied cell. */
  String isBroken(String cell, boolean mayBeEmpty) {
    String notNumber = mayBeEmpty ? "@<>\"\"" : "TRUE";
    String broken =
        test.isEmpty()
            ? (mayBeEmpty ? "FALSE" : "@=\"\"")
            : "IF(ISNUMBER(@),NOT(" + test + ")," + notNumber + ")";
    return broken.replace("@", cell);
  }

  void validate(Sheet sheet, CellArea place, WorksheetTexts wording) {
    if (this == LABEL) {
      return;
    }
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList cells = new CellRangeAddressList();
    cells.addCellRangeAddress(place.range());
    DataValidation validation = helper.createValidation(constraint(helper, wording), cells);
    validation.setErrorStyle(
        this == CHOICE ? DataValidation.ErrorStyle.WARNING : DataValidation.ErrorStyle.STOP);
    validation.createErrorBox("PopSheet", wording.get(textKey));
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  private DataValidationConstraint constraint(DataValidationHelper helper, WorksheetTexts wording) {
    return switch (this) {
      case NUMBER -> helper.createDecimalConstraint(OperatorType.BETWEEN, "-1E+300", "1E+300");
      case WHOLE -> helper.createIntegerConstraint(OperatorType.BETWEEN, "-1E+9", "1E+9");
      case POSITIVE -> helper.createDecimalConstraint(OperatorType.GREATER_THAN, "0", null);
      case NOT_NEGATIVE -> helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "0", null);
      case LABEL, CHOICE ->
          helper.createExplicitListConstraint(wording.parts("choices").toArray(String[]::new));
    };
  }
}
