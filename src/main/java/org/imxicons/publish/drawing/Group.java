package org.imxicons.publish.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.design.DesignObject;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Items that belong together, lowest first. A drawing is built by adding to groups.
 *
 * @param name the name of a layer that a user can find in a drawing program, or an empty string
 * @param style what its items inherit
 * @param clip outside this outline nothing of it shows
 * @param object what its items depict, which gives them a puic, a name and a family
 */
public record Group(
        String name,
        Transform transform,
        Style style,
        @Nullable Outline clip,
        @Nullable DesignObject object,
        List<Item> items)
        implements Item {
    public Group() {
        this("", Transform.IDENTITY, Style.INHERITED, null, null, new ArrayList<>());
    }

    /** Adds an empty group, and returns that. So do {@link #transformed}, {@link #clipped} and {@link #depicting}. */
    public Group group(String name, Style style) {
        return nested(name, Transform.IDENTITY, style, null, null);
    }

    public Group group(String name) {
        return group(name, Style.INHERITED);
    }

    public Group transformed(String name, Transform transform) {
        return nested(name, transform, Style.INHERITED, null, null);
    }

    public Group clipped(Outline outline) {
        return nested("", Transform.IDENTITY, Style.INHERITED, outline, null);
    }

    public Group depicting(@Nullable DesignObject object) {
        return nested("", Transform.IDENTITY, Style.INHERITED, null, object);
    }

    public void path(Outline outline, Style style) {
        items.add(new Path(outline, style));
    }

    public void text(String text, double x, double y, TextStyle font, Style style) {
        items.add(new Text(text, x, y, font, style));
    }

    public void symbol(Picture picture, double x, double y, double rotation, double scale) {
        items.add(new Symbol(picture, x, y, rotation, scale));
    }

    private Group nested(
            String name, Transform transform, Style style, @Nullable Outline clip, @Nullable DesignObject object) {
        Group group = new Group(name, transform, style, clip, object, new ArrayList<>(1));
        items.add(group);
        return group;
    }
}
