package org.imxicons.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.imxicons.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargePlanTest {
    @Test
    void aPlanOf25000SymbolsBecomesASmallPdfInASmallHeap(@TempDir Path folder)
            throws IOException, InterruptedException {
        assertEquals("", ChildJvm.run(folder, Map.of(), Plan.class, "-Xmx192m"));
        assertTrue(Files.size(folder.resolve("plan.pdf")) < 1_000_000);
    }

    static final class Plan {
        public static void main(String[] args) throws IOException {
            try (OutputStream out = Files.newOutputStream(Path.of("plan.svg"));
                    SvgCanvas canvas = new SvgCanvas(out, SvgDocument.create(0, 0, 5000, 2000))) {
                SvgCanvas.Marker symbol = canvas.marker(
                        Pictures.svg(
                                "<path d='M0-1v2M0 0h9' stroke='black'/><circle cx='9' r='2' fill='gold' stroke='black'/>"),
                        0,
                        0);
                for (int i = 0; i < 25_000; i++) {
                    canvas.place(symbol, i % 250 * 20, Math.floor(i / 250.0) * 20, i, 1);
                }
            }
            Files.write(Path.of("plan.pdf"), Export.pdf(SvgDocument.read(Path.of("plan.svg"))));
        }
    }
}
