package org.popsheet.calc.internal;

import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.FormulaMapGroupSpecialOffset;
import com.sun.star.sheet.FormulaOpCodeMapEntry;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import java.util.Arrays;
import java.util.List;

/** The numbers of Calc's formula tokens, which differ from one version to the next. */
public final class Opcodes {
  private final XFormulaOpCodeMapper mapper;
  private final FormulaOpCodeMapEntry[] special;

  public Opcodes(Object document) {
    mapper = Uno.make(XFormulaOpCodeMapper.class, document, "sheet.FormulaOpCodeMapper");
    special =
        Uno.call(
            () -> mapper.getAvailableMappings(FormulaLanguage.ENGLISH, FormulaMapGroup.SPECIAL));
  }

  /** Those of built-in functions and operators, by their English names. */
  public List<Integer> of(String... names) {
    return Arrays.stream(Uno.call(() -> mapper.getMappings(names, FormulaLanguage.ENGLISH)))
        .map(token -> token.OpCode)
        .toList();
  }

  public int addIn() {
    return mapper.getOpCodeExternal();
  }

  public int macro() {
    return special[FormulaMapGroupSpecialOffset.MACRO].Token.OpCode;
  }

  public int name() {
    return special[FormulaMapGroupSpecialOffset.NAME].Token.OpCode;
  }

  public int constant() {
    return special[FormulaMapGroupSpecialOffset.PUSH].Token.OpCode;
  }
}
