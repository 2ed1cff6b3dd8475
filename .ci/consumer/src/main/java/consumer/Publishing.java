package consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.publish.Publish;
import org.imxicons.publish.SpriteOptions;

/** Writes a gallery, a sprite and a map, and prints each signal's drawn and stated azimuth as the map has them. */
public final class Publishing {
    private static final Pattern AZIMUTHS = Pattern.compile(
            "\"imx_path\":\"Signal\",\"name\":\"(\\w+)\".*\"azimuth\":(\\d+).*\"stated_azimuth\":(\\d+)");

    private Publishing() {}

    public static void main(String[] args) throws IOException {
        IconLibrary icons = IconLibrary.bundled();
        Path out = Path.of(args[1]);
        Publish.gallery(icons, out.resolve("gallery"));
        Publish.sprite(icons, "5.0.0", out.resolve("sprites"), SpriteOptions.DEFAULT);
        try {
            Publish.map(Design.open(Path.of(args[0]), icons), out);
        } catch (IllegalStateException missing) {
            System.out.println(missing.getMessage());
            return;
        }
        AZIMUTHS.matcher(Files.readString(out.resolve("objects.geojson")))
                .results()
                .forEach(signal ->
                        System.out.print(signal.group(1) + "=" + signal.group(2) + "/" + signal.group(3) + " "));
    }
}
