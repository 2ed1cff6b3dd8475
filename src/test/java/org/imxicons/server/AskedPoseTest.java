package org.imxicons.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AskedPoseTest extends ServiceTest {
    private static final String POLE = "{'imx_path': 'Pole', 'properties': {'number': 6}";

    @Override
    void addTo(Buoys folder) throws IOException {
        folder.save("pole/snippets.yaml", """
                snippets:
                  - name: pole-board
                    side: right
                    svg: <rect y="1" width="3" height="3" fill="none"/>
                    label: {x: 1.5, y: 2.5, width: 2, height: 2}
                """);
        folder.save(
                "pole/v124.yaml", "{path: Pole, icons: [{name: Pole, parts: [{snippet: pole-board, value: number}]}]}");
    }

    @Test
    void aRotationAloneLeavesTheLetteringAsItIs() {
        DrawOptions turned = DrawOptions.DEFAULT.withRotation(90);
        String plain = client.get("/v124/svg/Pole.6.svg?rotation=90").text();
        String readable =
                client.get("/v124/svg/Pole.6.svg?rotation=90&readable=true").text();
        assertEquals(pole().draw(turned).svg(), plain);
        assertEquals(pole().readableAt(90).draw(turned).svg(), readable);
        assertNotEquals(plain, readable);
    }

    @Test
    void everyRouteGivesThePoseAndItsUrlKeepsIt() {
        Icon posed = pole().onSide(Side.LEFT).readableAt(90);
        assertTrue(posed.id().matches("Pole\\.6\\.on-left\\.at-.*"), posed.id());
        String query = "?side=left&readable_at=90";
        assertEquals(posed.svg(), client.get("/v124/svg/Pole.6.svg" + query).text());
        assertEquals(
                posed.svg(), client.post("/v124/svg/str" + query, POLE + "}").text());
        assertEquals(
                posed.svg(),
                client.post("/v124/explain" + query, POLE + "}")
                        .json()
                        .get("svg")
                        .asString());
        String url = client.post("/v124/svg/url?icon_type=qgis_dark", POLE + ", 'side': 'Left', 'readable_at': 90}")
                .text();
        assertEquals(
                posed.svg("qgis_dark"),
                client.get(url.replace(client.url(), "")).text());
    }

    @Test
    void inABatchAnObjectsOwnFieldsWin() {
        String batch = "[" + POLE + ", 'side': null}, " + POLE + ", 'side': 'right'}, " + POLE + ", 'side': 'up'}]";
        JsonNode answers = client.post("/v124/svg/batch?side=left", batch).json();
        assertEquals(List.of("Pole.6.on-left", "Pole.6"), answers.findValuesAsString("icon_id"));
        assertEquals(
                "side must be left or right, not 'up'", answers.at("/2/error").asString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            side=port        | 422 side must be left or right, not 'port'
            readable=yes     | 422 readable must be true or false, not 'yes'
            readable_at=east | 422 readable_at must be a number of degrees, not 'east'
            readable_at=NaN  | 422 the rotation must be a number of degrees, not NaN
            """)
    void refusesWhatIsNoPose(String query, String error) {
        assertEquals(error, client.get("/v124/svg/Pole.png?" + query).error());
    }

    private Icon pole() {
        return library.byName("1.2.4", "Pole.6");
    }
}
