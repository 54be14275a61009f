package org.popsheet.workbook.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.workbook.io.Limits;

class SpreadsheetReadersTest {
  /** 1 February 2009, as Excel numbers it. */
  private static final DataCell FEBRUARY = new DataCell.Date(39_845);

  @TempDir Path folder;

  private Path save(Workbook workbook) throws IOException {
    Path file = folder.resolve("data.bin");
    try (workbook;
        OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  private static CellStyle style(Workbook workbook, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    return style;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "xlsx from 1904"})
  void readsEveryKindOfCellThatPoiWrites(String kind) throws IOException {
    Workbook workbook = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
    if (kind.endsWith("1904")) {
      ((XSSFWorkbook) workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
    }
    workbook.createSheet("Old");
    var row = workbook.createSheet("Data").createRow(2);
    workbook.setActiveSheet(1);
    workbook.setSheetHidden(0, true);
    row.setZeroHeight(true);
    row.createCell(1).setCellValue(" fêmeas & <machos> ");
    row.createCell(2).setCellValue(0.886);
    row.getCell(2).setCellStyle(style(workbook, "0.0%"));
    row.createCell(3).setCellValue(LocalDate.of(2009, 2, 1));
    row.getCell(3).setCellStyle(style(workbook, "dd/mm/yyyy"));
    row.createCell(4).setCellFormula("1+1");
    row.createCell(5).setCellFormula("1/0");
    row.createCell(6).setCellFormula("\"\"");
    row.createCell(7).setCellValue(3);
    row.getCell(7).setCellStyle(style(workbook, "0 \"days\""));
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

    DataFile dataFile = InputFiles.read(save(workbook));

    assertThat(dataFile.sheets().get(0).hidden()).isTrue();
    DataSheet sheet = dataFile.candidates(null).get(0);
    assertThat(sheet.name()).isEqualTo("Data");
    assertThat(sheet.isHidden(0)).isTrue();
    assertThat(sheet.row(0).number()).isEqualTo(3);
    assertThat(sheet.row(0).columns()).containsExactly(1, 2, 3, 4, 5, 7);
    assertThat(sheet.row(0).cells())
        .containsExactly(
            new DataCell.Text("fêmeas & <machos>"),
            new DataCell.Num(0.886),
            FEBRUARY,
            new DataCell.Num(2),
            new DataCell.ErrorValue("#DIV/0!"),
            new DataCell.Num(3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFormulaThatWasNeverComputedIsNotZero(boolean savedAsZero) throws IOException {
    Workbook workbook = new XSSFWorkbook();
    var cell = workbook.createSheet().createRow(0).createCell(0);
    cell.setCellFormula("1+1");
    if (savedAsZero) {
      cell.setCellValue(0);
      ((XSSFWorkbook) workbook).getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
    }

    assertThat(InputFiles.read(save(workbook)).sheets().get(0).cell(0, 0))
        .isEqualTo(new DataCell.Uncomputed());
  }

  private Path ods(String prolog, String tables) throws IOException {
    String content =
        prolog
            + "<o:document-content xmlns:o='o' xmlns:t='t' xmlns:x='x' xmlns:c='c'><o:body><o:spreadsheet>"
            + tables
            + "</o:spreadsheet></o:body></o:document-content>";
    Path file = folder.resolve("data.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(content.getBytes(UTF_8));
    }
    return file;
  }

  @Test
  void readsAnOdsWithoutExpandingItsEmptyRuns() throws IOException {
    DataFile dataFile =
        InputFiles.read(
            ods(
                "",
                """
                <t:table t:name='Data'>
                <t:table-row t:number-rows-repeated='1000000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
                <t:table-row t:number-rows-repeated='2' t:visibility='filter'>
                <t:covered-table-cell/>
                <t:table-cell t:number-columns-repeated='2' o:value-type='percentage' o:value='0.5'><x:p>50%</x:p></t:table-cell>
                <t:table-cell o:value-type='date' o:date-value='2009-02-01'/>
                <t:table-cell o:value-type='string'><o:annotation><x:p>no</x:p></o:annotation><x:p>a<x:s/><x:span>b</x:span></x:p></t:table-cell>
                <t:table-cell t:formula='of:=1/0' o:value-type='string' c:value-type='error'><x:p>#DIV/0!</x:p></t:table-cell>
                <t:table-cell t:formula='of:=1+1'/>
                </t:table-row></t:table>
                <t:named-expressions><t:named-range t:name='in_r' t:cell-range-address='$Data.$B$2'/></t:named-expressions>
                """));

    DataSheet sheet = dataFile.sheets().get(0);
    assertThat(sheet.size()).isEqualTo(2);
    assertThat(sheet.isHidden(1)).isTrue();
    assertThat(sheet.cell(1_000_001, 3)).isEqualTo(FEBRUARY);
    assertThat(sheet.row(0).cells())
        .containsExactly(
            new DataCell.Num(0.5),
            new DataCell.Num(0.5),
            FEBRUARY,
            new DataCell.Text("a b"),
            new DataCell.ErrorValue("#DIV/0!"),
            new DataCell.Uncomputed());
    assertThat(dataFile.names()).containsEntry("in_r", "$Data.$B$2");
  }

  @Test
  void repeatedRowsCountTowardsTheLimit() throws IOException {
    Path file =
        ods(
            "",
            "<t:table><t:table-row t:number-rows-repeated='2000000000'><t:table-cell><x:p>1</x:p></t:table-cell></t:table-row></t:table>");

    assertThatThrownBy(() -> InputFiles.read(file))
        .hasMessageContaining("limit of 2,000,000 input rows");
  }

  @Test
  void anEntityIsNeverResolved() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    Path file =
        ods(
            "<!DOCTYPE d [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>",
            "<t:table><t:table-row><t:table-cell><x:p>&e;</x:p></t:table-cell></t:table-row></t:table>");

    assertThatThrownBy(() -> InputFiles.read(file)).hasMessageContaining("damaged");
  }

  @Test
  void sizeIsLimitedOnDiskAndUnzipped() throws IOException {
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    Path packed = folder.resolve("packed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      Files.copy(large, zip);
    }

    assertThatThrownBy(() -> InputFiles.read(large)).hasMessageContaining("limit of 200 MB");
    assertThatThrownBy(() -> InputFiles.read(packed)).hasMessageContainingAll("unzipped", "200 MB");
  }

  @Test
  void aCutFileIsCalledDamaged() throws IOException {
    for (Workbook workbook : new Workbook[] {new XSSFWorkbook(), new HSSFWorkbook()}) {
      workbook.createSheet();
      Path file = save(workbook);
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 700));

      assertThatThrownBy(() -> InputFiles.read(file))
          .hasMessageContainingAll("data.bin", "damaged");
    }
  }

  @Test
  void aPasswordIsNamed() throws IOException, GeneralSecurityException {
    Path file = folder.resolve("locked.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("vole");
      try (OutputStream sealed = encryptor.getDataStream(container)) {
        Files.copy(save(new XSSFWorkbook()), sealed);
      }
      container.writeFilesystem(out);
    }

    assertThatThrownBy(() -> InputFiles.read(file)).hasMessageContaining("password");
  }
}
