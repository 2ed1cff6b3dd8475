package org.imxicons.publish.page;

import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.AnnotatedPages;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotation.Detail;
import org.imxicons.publish.annotation.Annotation.Related;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.annotation.Mark;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Made-up annotations on one situation, of which an object has several, and one concerns no object. */
class AnnotationPageTest extends OpenPage {
    private static final String MIDDLE = "#at=155100,463000,1000";
    private static final int RED = 0xd43d00;
    private static final int VIOLET = 0x5b3fd6;
    private static final int YELLOW = 0xffd21f;
    private static final Category FAULT =
            new Category("fault", "Fault", new Look("change-removed", Mark.DIAMOND, 32, List.of(), false));
    private static final Category HINT =
            new Category("hint", "Hint", new Look("change-changed", Mark.SQUARE, -32, List.of(), false));

    private record Remark(
            Category category,
            String message,
            Optional<DesignObject> object,
            List<Detail> details,
            List<Related> related)
            implements Annotation {
        @Override
        public Map<String, Object> fields() {
            return Map.of();
        }
    }

    private record Remarks(String noun, List<Category> categories, List<Annotation> all, List<Column> columns)
            implements Annotations {}

    @Test
    void eachHasItsMarkAndTheSymbolsKeepTheirColours() throws IOException {
        for (String address : List.of(MIDDLE, "#view=schematic")) {
            open(address);
            MapPicture picture = picture();
            assertTrue(picture.count(RED) > 5 && picture.count(VIOLET) > 5, address);
            assertTrue(picture.count(YELLOW) > 60, address);
        }
        assertEquals("Remarks", text("#tabs [aria-pressed=true]"));
        assertEquals(List.of("Fault\n2", "Hint\n3"), texts("#categories .row"));
        assertEquals("", text("#omissions"));
        assertFalse(browser.find("#situations").isDisplayed());
    }

    @Test
    void thePanelShowsAllOfAnObject() throws IOException {
        open("#puic=a");
        assertEquals(List.of("Fault", "Fault", "Hint"), texts(".annotation .verdict"));
        assertEquals("Fault\nToo close\nIt stands near B Signal\nname\nA", text(".annotation"));
        click(".annotation .note a");
        assertEquals("Hint\n" + Maps.HOSTILE, text(".annotation"));
    }

    @Test
    void steppingVisitsEachAndTheAddressKeepsTheStep() throws IOException {
        open(MIDDLE);
        type("nn");
        reloadOnceTheAddressHas("annotation=1");
        assertEquals("A\nToo tall", text("#annotation-list [aria-current]"));
        assertEquals("2 of 5 remarks", text("#annotation-count"));
        type("n");
        assertEquals("Hint\nThe design is small", text("#annotation-list [aria-current]"));
        assertEquals("Hint\nThe design is small", text(".annotation"));
        type("n");
        assertEquals("A\nA short name", text("#annotation-list [aria-current]"));
        type(Keys.ESCAPE, "n");
        assertEquals("B", text("#details h2"));
        assertEquals("5 of 5 remarks", text("#annotation-count"));
    }

    @Test
    void filtersNarrowTheListTheMarksAndTheCountTogetherAndSurviveAReload() throws IOException {
        open(MIDDLE + "&puic=a");
        click("#categories input[value=fault]");
        assertEquals("2 of 3 remarks", text("#annotation-count"));
        assertEquals(0, picture().count(RED));
        long twoMarks = picture().count(VIOLET);
        click("#property option[value='@name']");
        reloadOnceTheAddressHas("property=");
        assertEquals(List.of("A\nA short name"), texts("#annotation-list button"));
        assertEquals("1 of 1 remark", text("#annotation-count"));
        assertFalse(browser.find("#categories input[value=fault]").isSelected());
        assertEquals("@name", browser.find("#property").getDomProperty("value"));
        long oneMark = picture().count(VIOLET);
        assertTrue(oneMark > 5 && oneMark < twoMarks, oneMark + " of " + twoMarks);
    }

    private void open(String fragment) throws IOException {
        Design design = Design.open(
                Sketch.design(
                        folder.resolve("a.xml"),
                        Maps.TRACK,
                        point("BufferStop", "w", "155000,463000"),
                        point("BufferStop", "e", "155200,463000"),
                        Sketch.connection("c", "w", "e", "t", ""),
                        point(Maps.SIGNAL + " name='A'", "a", "155040,462997@90"),
                        point(Maps.SIGNAL + " name='B'", "b", "155080,462997@90")),
                IconLibrary.bundled());
        Optional<DesignObject> a = design.defaultSituation().find("a");
        Optional<DesignObject> b = design.defaultSituation().find("b");
        List<Detail> name = List.of(new Detail("@name", null, "A"));
        List<Annotation> all = List.of(
                new Remark(HINT, "A short name", a, name, List.of()),
                new Remark(FAULT, "Too close", a, name, List.of(new Related("It stands near", b.orElseThrow()))),
                new Remark(FAULT, "Too tall", a, List.of(), List.of()),
                new Remark(HINT, Maps.HOSTILE, b, List.of(), List.of()),
                new Remark(HINT, "The design is small", Optional.empty(), List.of(), List.of()));
        Remarks remarks = new Remarks("remark", List.of(FAULT, HINT), all, List.of());
        openFolder(AnnotatedPages.write(design, remarks, folder.resolve("out")), fragment);
    }
}
