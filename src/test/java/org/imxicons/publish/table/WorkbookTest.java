package org.imxicons.publish.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.imxicons.cli.Run;
import org.imxicons.testing.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void aKindsSheetHasAFrozenHeaderFiltersAndItsChangedCellsMarked() throws IOException {
        Path book = compare();
        assertEquals(
                List.of("Summary", "Sign", "Signal"),
                part(book, "workbook").select("sheet").eachAttr("name"));
        Document sheet = part(book, "worksheets/sheet3");
        assertEquals("frozen", sheet.select("pane[ySplit=1]").attr("state"));
        assertEquals("A1:N3", sheet.select("autoFilter").attr("ref"));
        assertEquals(
                List.of("@name (old)", "@name (new)", "@signalType"),
                sheet.select("c[r~=^[JKL]1$]").eachText().subList(0, 3));
        assertEquals(
                List.of("changed", "12", "0012"), sheet.select("row[r=3] c[s]").eachText());
        assertEquals(List.of(), sheet.select("f"));
    }

    @Test
    void resolveWritesNumbersAsNumbersAndNamesAsText() throws IOException {
        Path design = Sketch.design(folder.resolve("a.xml"), Sketch.point("Sign name='0012'", "a", "155000.5,463000"));
        Document sheet = part(
                Files.write(
                        folder.resolve("a.xlsx"),
                        Run.of("resolve", design, "--format", "xlsx").bytes()),
                "worksheets/sheet1");
        assertEquals(
                ObjectRow.COLUMNS.stream()
                        .limit(11)
                        .map(Spreadsheet.Column::title)
                        .toList(),
                sheet.select("row[r=1] c").eachText());
        assertEquals("0012", sheet.select("c[r=E2][t=inlineStr]").text());
        assertEquals("155000.5", sheet.select("c[r=I2][t=n]").text());
    }

    @Test
    void staysWithinExcelsLimits() throws IOException {
        Path file = folder.resolve("limits.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Spreadsheet book = new Spreadsheet(out, 3);
            assertEquals(
                    List.of(
                            "History (2)",
                            "a-b-",
                            "A-B- (2)",
                            "LxSupport.LxSupportGirder",
                            "x".repeat(31),
                            "x".repeat(27) + " (2)"),
                    Stream.of(
                                    "History",
                                    "a/b?",
                                    "A[B]",
                                    "LevelCrossing.LxSupport.LxSupportGirder",
                                    "x".repeat(40),
                                    "x".repeat(41))
                            .map(book::reserve)
                            .toList());
            book.beginTable(book.reserve("Rows"), List.of(new Spreadsheet.Column("text", 9)), 0);
            Stream.of("x".repeat(40_000), "a\u0001_x0041_", "third").forEach(book::addRow);
            book.finish();
        }
        List<String> first = part(file, "worksheets/sheet1").select("c").eachText();
        assertEquals(32_767, first.get(1).length());
        assertTrue(first.get(1).endsWith("(cut short)"));
        assertEquals("a_x0001__x005F_x0041_", first.get(2));
        assertEquals(
                List.of("Rows", "Rows (2)"),
                part(file, "workbook").select("sheet").eachAttr("name"));
        assertEquals(
                List.of("text", "third"),
                part(file, "worksheets/sheet2").select("c").eachText());
    }

    @Test
    @Tag("system")
    void opensInLibreOffice() throws Exception {
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "fods",
                        "--outdir",
                        folder.toString(),
                        compare().toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(office.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, office.waitFor(), log);
        Document book = Jsoup.parse(Files.readString(folder.resolve("changes.fods")), Parser.xmlParser());
        assertEquals(
                List.of("Summary", "Sign", "Signal"), book.select("table|table").eachAttr("table:name"));
        List<String> texts = book.select("table|table-cell[office:value-type=string]").stream()
                .map(Element::text)
                .toList();
        assertTrue(texts.containsAll(List.of("0012", "=1+1", "<é> & _x0041_")), texts.toString());
        assertEquals(List.of(), book.select("[table:formula]"));
        assertEquals(
                List.of("Sign.A1:Sign.I2", "Signal.A1:Signal.N3"),
                book.select("table|database-range[table:display-filter-buttons=true]")
                        .eachAttr("table:target-range-address"));
    }

    private Path compare() throws IOException {
        Path project = Sketch.project(
                folder.resolve("p.xml"),
                "<Signal puic='a' name='12' signalType='Controlled'/><Sign puic='c' name='&lt;é> &amp; _x0041_'/>",
                "<Signal puic='a' name='0012' signalType='Controlled'/><Signal puic='b' name='=1+1' x='1' y='2'/>");
        Run run = Run.of("compare", project, "--out", folder);
        assertEquals(0, run.exit(), run.err());
        return folder.resolve("changes.xlsx");
    }

    private static Document part(Path book, String name) throws IOException {
        try (ZipFile zip = new ZipFile(book.toFile())) {
            return Jsoup.parse(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")), "UTF-8", "", Parser.xmlParser());
        }
    }
}
