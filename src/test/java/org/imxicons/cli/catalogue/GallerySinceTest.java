package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.cli.Run;
import org.imxicons.testing.Overlay;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GallerySinceTest {
    /** A small set that stands alone. */
    private static final Map<String, String> FILES = Map.of(
            "versions.yaml", """
            versions:
              - {version: 1.0.0}
              - {version: 2.0.0, extends: 1.0.0}
            """,
            "styles.yaml", """
            colors: {hull: {light: "#ffcc00", dark: "#aa8800"}, stone: "#777777"}
            styles:
              - {name: svg, suffix: "", primary: {color: "#000000", width: 0.4}, secondary: {color: "#000000", width: 0.2}}
              - {name: night, suffix: -n, primary: {color: "#ffffff", width: 0.4}, secondary: {color: "#ffffff", width: 0.2}}
            """,
            "lettering.yaml", """
            formats: {digits: [{match: '(\\d+)', show: $1}]}
            glyphs:
              "8": {width: 5, d: "M0 0L5 10"}
              "7": {width: 5, d: "M0 0L5 0L1 10"}
            """,
            "buoy/snippets.yaml", """
            snippets:
              - {name: hull, anchors: {top: {x: 3}}, svg: '<circle r="3" fill="$hull"/>'}
              - {name: board, side: left, svg: '<path d="M0 0h4v2"/>', label: {width: 5, height: 2}}
              - {name: lamp, svg: '<circle r="1"/>'}
            """,
            "buoy/v100.yaml", """
            icons:
              - {name: Anything, path: "*", parts: [board]}
              - {name: Buoy, path: Buoy, parts: [hull]}
              - {name: Post, path: Post, parts: [{snippet: board, value: number, format: digits}]}
            stamps:
              - {name: Lit, path: Buoy, when: {light: Red}, anchor: top, parts: [lamp]}
            lines:
              - {name: Quay, path: Quay, level: 1, strokes: [{color: stone}]}
            """,
            "buoy/v200.yaml", "icons: [{name: Wreck, path: Buoy, when: {wreck: True}, parts: [board, hull]}]");

    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r="3"         | r="4"         | Buoy Wreck | Redrawn in IMX 1.0.0, 2.0.0
            `#aa8800`     | `#886600`     | Buoy Wreck | Differs in night
            r="1"         | r="2"         | Lit        | Redrawn
            top: {x: 3}   | top: {x: 4}   | Buoy Wreck | Differs with the stamp Lit
            height: 2     | height: 3     | Post       | Differs with the value 8
            L5 0L1 10     | L5 0L2 10     | Post       | Differs with the value 7
            (\\d+)        | (\\d+)X?      | Post       | X? shows as $1
            value: number | value: code   | Post       | shows as $1 code
            side: left    | side: right   | Anything Post Wreck | Differs on the left of the track
            `#777777`     | `#555555`     | Quay       | Redrawn
            level: 1      | level: 2      | Quay       | Changed in other ways
            wreck: True   | wreck: False  | Wreck      | Only its conditions changed in IMX 2.0.0
            light: Red    | light: <b>x   | Lit        | Buoy when light=<b>x
            name: Wreck   | name: Hulk    | Hulk Wreck | Removed in IMX 2.0.0
            lamp          | lantern       | ``         | No symbol differs.
            name: night   | name: dusk    | ``         | The style dusk is new.
            """)
    void showsJustWhatAnEditChanges(String from, String to, String names, String words) throws IOException {
        Map<String, String> edited = new HashMap<>(FILES);
        edited.replaceAll((name, text) -> text.replace(from, to));
        Document page = page(write("new", edited), write("old", FILES));
        assertEquals(names, String.join(" ", page.select("article").eachAttr("data-name")));
        assertTrue(page.text().contains(words), page.text());
        for (var row : page.select(".redrawn tr:has(img)")) {
            assertNotEquals(
                    row.child(0).child(0).attr("src"), row.child(1).child(0).attr("src"));
        }
    }

    @Test
    void extractedIconsDoNotDifferFromTheBundledOnes() throws IOException {
        Path own = temp.resolve("own");
        Run.of("extract", "SignalHigh", "RS314", "PlatformArea", "--imx-version", "5.0.0", "--out", own);
        assertEquals("No symbol differs.", page(own, "bundled").select("h1").text());
    }

    @Test
    void anOverlayAddsItsOwnEntriesAndLeavesTheIconsThatTakeItsStamp() throws IOException {
        Document page = page(Path.of("examples/my-icons"), "bundled");
        List<String> added = page.select("article:has(.added)").eachAttr("data-name");
        assertTrue(added.containsAll(List.of("Numbered", "WhistleBoard")), added.toString());
        assertEquals(0, page.select("article[data-name^=RS], script").size());
    }

    private Path write(String name, Map<String, String> files) {
        Overlay set = new Overlay(temp.resolve(name));
        files.forEach(set::with);
        return set.folder();
    }

    private Document page(Path definitions, Object since) throws IOException {
        Run run = Run.of("gallery", "--definitions", definitions, "--since", since, "--out", temp.resolve("out"));
        assertEquals(0, run.exit(), run.err());
        return Jsoup.parse(temp.resolve("out/index.html"));
    }
}
