package org.imxicons.svg.internal.render;

import com.github.weisj.jsvg.parser.DomDocument;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.imxicons.support.Lazy;
import org.imxicons.svg.internal.dom.Dom;
import org.jsoup.nodes.Element;

/** All that JSVG can get through an {@code <image>}: things that were handed in here, by their number. */
final class DrawingResources implements ResourceLoader {
    private static final String SCHEME = "data:,";

    private final List<Lazy<RenderableResource>> resources = new ArrayList<>();
    private final Set<Element> made = Collections.newSetFromMap(new IdentityHashMap<>());

    /** An {@code <image>} that draws a bitmap. It is decoded when JSVG asks, so after every limit has been checked. */
    Element bitmap(byte[] file, boolean smooth, Rectangle2D room) {
        return image(() -> new Bitmap(Bitmaps.decode(file), smooth), room);
    }

    /** An {@code <image>} that draws nothing, and tells a {@link GroupingOutput} its parent's opacity. */
    Element groupOpacity(double opacity) {
        return image(() -> new GroupOpacity((float) opacity), new Rectangle2D.Double(0, 0, 1, 1));
    }

    boolean has(Element image) {
        return made.contains(image);
    }

    @Override
    public ResourceSupplier<RenderableResource> loadImage(DomDocument document, URI uri) {
        Lazy<RenderableResource> resource =
                resources.get(Integer.parseInt(uri.toString().substring(SCHEME.length())));
        return platform -> Optional.of(resource.get());
    }

    private Element image(Supplier<RenderableResource> resource, Rectangle2D room) {
        Element image = Dom.boxed("image", room, "href", SCHEME + resources.size());
        resources.add(new Lazy<>(resource));
        made.add(image);
        return image;
    }

    private record Bitmap(BufferedImage image, boolean smooth) implements RenderableResource {
        @Override
        public FloatSize intrinsicSize(RenderContext context) {
            return new FloatSize(image.getWidth(), image.getHeight());
        }

        @Override
        public void render(Output output, RenderContext context, AffineTransform place) {
            output.applyTransform(place);
            // The picture is drawn larger and then reduced; that must not blur a bitmap that ends at its own size.
            boolean ownSize = !(output instanceof GroupingOutput)
                    && Math.abs(output.transform().getDeterminant()
                                            / context.hostTransform().getDeterminant()
                                    - 1)
                            < 1e-4;
            if (!smooth || ownSize) {
                output.setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
            }
            output.drawImage(image, null);
        }
    }

    private record GroupOpacity(float opacity) implements RenderableResource {
        @Override
        public FloatSize intrinsicSize(RenderContext context) {
            return new FloatSize(1, 1);
        }

        @Override
        public void render(Output output, RenderContext context, AffineTransform place) {
            if (output instanceof GroupingOutput grouping) {
                grouping.groupParent(opacity);
            }
        }
    }
}
