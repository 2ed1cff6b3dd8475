package org.imxicons.publish.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
        assertEquals("A1:Q3", sheet.select("autoFilter").attr("ref"));
        assertEquals(
                List.of("@name (old)", "@name (new)", "@signalType"),
                sheet.select("c[r~=^[MNO]1$]").eachText().subList(0, 3));
        assertEquals(
                List.of("changed", "12", "0012"), sheet.select("row[r=3] c[s]").eachText());
        assertEquals(List.of(), sheet.select("f"));
    }

    @Test
    void everySheetDeclaresItsUsedRange() throws IOException {
        Path book = compare();
        assertEquals(
                "A1:L2", part(book, "worksheets/sheet2").select("dimension").attr("ref"));
        assertEquals(
                "A1:Q3", part(book, "worksheets/sheet3").select("dimension").attr("ref"));
        assertEquals(
                List.of("All", "1", "1", "1", "3", "0", "0", "0", "0"),
                part(book, "worksheets/sheet1")
                        .select("row:has(t:matches(^All$)) c")
                        .eachText());
    }

    @Test
    void bothValuesAreWholeAlsoWhereTheyDidNotChange() throws IOException {
        String list = "<OrderedX v='1'/><OrderedX v='%d'/><OrderedX v='3'/>";
        Path project = Sketch.project(
                folder.resolve("p.xml"),
                "<Sign puic='a' name='1'>" + list.formatted(2)
                        + "</Sign><Sign puic='b' name='2'><OrderedX v='7'/></Sign>",
                "<Sign puic='a' name='1'>" + list.formatted(5)
                        + "</Sign><Sign puic='b' name='3'><OrderedX v='7'/></Sign>"
                        + "<Sign puic='c'/><ObservedLocation objectRef='c' azimuth='9'/>");
        Run.of("compare", project, "--out", folder);
        assertEquals(Arrays.asList(null, "1 | 2 | 3", "7"), column("OrderedX.@v (old)"));
        assertEquals(Arrays.asList(null, "1 | 5 | 3", "7"), column("OrderedX.@v (new)"));
        assertEquals(Arrays.asList(null, "1", "2"), column("@name (old)"));
        assertEquals(Arrays.asList("9", null, null), column("ObservedLocation.@azimuth"));
    }

    @Test
    void anOldValueIsFoundUnderTheKeyThatItsVersionHas() throws IOException {
        Path old = Sketch.design(
                folder.resolve("old.xml"),
                "<RailConnection puic='a' trainType='Both'/><RailConnection puic='b' name='1' trainType='Both'/>");
        Path fresh = Sketch.design(
                folder.resolve("new.xml"),
                "<RailConnection puic='a' transportType='Unknown'/><RailConnection puic='b' name='2' transportType='Both'/>");
        Files.writeString(old, Files.readString(old).replace("5.0.0", "1.2.4"));
        Files.writeString(fresh, Files.readString(fresh).replace("5.0.0", "12.0.0"));
        Run.of("compare", old, fresh, "--out", folder);
        assertEquals(List.of("Both", "Both"), column("@transportType (old)"));
    }

    @Test
    void aChangeLiesInTheSmallestProjectAreaRoundIt() throws IOException {
        String area = "<%s><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>155000,463000 %d,463000 "
                + "%<d,463010 155000,463010</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></%1$s>";
        String areas = area.formatted("WorkArea", 155020) + area.formatted("UserArea", 155010);
        Path project = Sketch.project(
                folder.resolve("p.xml"),
                areas + Sketch.point("Sign", "d", "155005,463005"),
                areas + Sketch.point("Sign", "a", "155015,463005") + Sketch.point("Sign", "b", "155025,463005"));
        Run.of("compare", project, "--out", folder);
        assertEquals(Arrays.asList("WorkArea", null, "UserArea"), column("project_area"));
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
                            "LeveCros.LxSupp.LxSupportGirder",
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
                List.of("Sign.A1:Sign.L2", "Signal.A1:Signal.Q3"),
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

    /** The cells below a title on the first sheet after the summary, with null for an empty one. */
    private List<String> column(String title) throws IOException {
        Document sheet = part(folder.resolve("changes.xlsx"), "worksheets/sheet2");
        String letters = sheet.select("row[r=1] c").stream()
                .filter(cell -> cell.text().equals(title))
                .findFirst()
                .orElseThrow()
                .attr("r")
                .replace("1", "");
        return sheet.select("row").stream()
                .skip(1)
                .map(row -> row.select("c[r=" + letters + row.attr("r") + "]").text())
                .map(text -> text.isEmpty() ? null : text)
                .toList();
    }

    private static Document part(Path book, String name) throws IOException {
        try (ZipFile zip = new ZipFile(book.toFile())) {
            return Jsoup.parse(
                    zip.getInputStream(zip.getEntry("xl/" + name + ".xml")), "UTF-8", "", Parser.xmlParser());
        }
    }
}
