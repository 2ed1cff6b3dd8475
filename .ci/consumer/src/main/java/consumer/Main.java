package consumer;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;

/** Draws an icon from one folder and validates another, which touches every dependency that a library user needs. */
public final class Main {
    private static final int PNG_WIDTH_OFFSET = 16;

    private Main() {}

    public static void main(String[] args) {
        Icon icon = IconLibrary.load(Path.of(args[0]))
                .resolve("5.0.0", "Signal", Map.of("signalType", "Controlled", "signalPosition", "High"));
        System.out.println(icon.name() + " " + ByteBuffer.wrap(icon.png()).getInt(PNG_WIDTH_OFFSET) + ", "
                + IconLibrary.validate(Path.of(args[1])).size() + " finding");
    }
}
